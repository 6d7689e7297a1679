package org.windlass.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.read.Clock;

class StampColumnTest {
    private static List<String> utc(String text, String zone, Clock.DateOrder order) {
        return Tables.of(text)
                .stampsS(new Clock(zone == null ? null : ZoneId.of(zone), order, List.of()))
                .present()
                .mapToObj(stampS -> Instant.ofEpochSecond((long) stampS).toString())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31 18:00",
                "2024-01-31T18:00:00.000",
                "2024/1/31 18:00",
                "31.01.2024 18:00",
                "31/01/2024 18:00",
                "1/31/2024 6:00 PM",
                "31-Jan-2024 18:00",
                "202401311800",
                "45322.75",
                "2024-01-31T17:00:00Z",
                "2024-01-31 12:00-05:00",
                "1706720400"
            })
    void oneInstantHoweverItIsWritten(String stamp) {
        assertThat(utc("time,a\n" + stamp + ",1\n", "+01:00", null)).containsExactly("2024-01-31T17:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,time,a\n2024-01-31,24:00,1\n",
                "year,month,day,hour,a\n2024,2,1,0,1\n",
                "date,time,a,Min\n2024-02-01,00:00:00,4,3.8\n",
                "YYYYMMDD,HHMM,a\n20240201,0000,1\n"
            })
    void aStampMaySpanColumns(String text) {
        assertThat(utc(text, "UTC", null)).containsExactly("2024-02-01T00:00:00Z");
    }

    @Test
    void theOrderOfDayAndMonthIsNeverGuessed() {
        String text = "time,a\n01/02/2024 00:00,1\n01/02/2024 00:10,1\n";

        assertThatThrownBy(() -> utc(text, "UTC", null)).hasMessageContainingAll("t.csv:2", "date_order");
        assertThat(utc(text, "UTC", Clock.DateOrder.DAY_FIRST)).startsWith("2024-02-01T00:00:00Z");
        assertThat(utc(text, "UTC", Clock.DateOrder.MONTH_FIRST)).startsWith("2024-01-02T00:00:00Z");
        assertThat(utc(text + "13/02/2024 00:00,1\n", "UTC", null)).startsWith("2024-02-01T00:00:00Z");
    }

    @Test
    void theZoneIsNeverGuessed() {
        assertThatThrownBy(() -> utc("time,a\n2024-01-31 18:00,1\n", null, null))
                .hasMessageContainingAll("t.csv:2", "time_zone");
    }

    @Test
    void summerTimeRepeatsOneHourAndSkipsAnother() {
        assertThat(utc(
                        "time,a\n2023-10-29 02:00,1\n2023-10-29 02:30,1\n2023-10-29 02:00,1\n2023-10-29 02:30,1\n",
                        "Europe/Berlin",
                        null))
                .containsExactly(
                        "2023-10-29T00:00:00Z", "2023-10-29T00:30:00Z", "2023-10-29T01:00:00Z", "2023-10-29T01:30:00Z");
        assertThatThrownBy(() -> utc("time,a\n2023-03-26 02:30,1\n", "Europe/Berlin", null))
                .hasMessageContaining("fixed offset");
    }

    @Test
    void newestFirstRowsKeepTheRepeatedHourApart() {
        assertThat(utc(
                        "time,a\n2023-10-29 03:00,1\n2023-10-29 02:00,1\n2023-10-29 02:00,1\n2023-10-29 01:00,1\n",
                        "Europe/Berlin",
                        null))
                .containsExactly(
                        "2023-10-29T02:00:00Z", "2023-10-29T01:00:00Z", "2023-10-29T00:00:00Z", "2023-10-28T23:00:00Z");
    }

    @Test
    void aZoneInTheColumnsNameCountsAndMustAgree() {
        String text = "time (UTC+10),a\n2024-01-31 18:00,1\n";

        assertThat(utc(text, null, null)).containsExactly("2024-01-31T08:00:00Z");
        assertThatThrownBy(() -> utc(text, "UTC", null)).hasMessageContainingAll("t.csv:1", "UTC+10:00");
    }

    @Test
    void aDayThatDoesNotExistIsNotRolledOver() {
        assertThatThrownBy(() -> utc("time,a\n2023-02-28 00:00,1\n2023-02-29 00:00,1\n", "UTC", null))
                .hasMessageContainingAll("t.csv:3", "no such date");
    }

    @Test
    void datesThatASpreadsheetHalfSwappedAreRefused() {
        assertThatThrownBy(
                        () -> utc("time,a\n2024-12-02 00:00,1\n13/02/2024 00:00,1\n", "UTC", Clock.DateOrder.DAY_FIRST))
                .hasMessageContainingAll("t.csv:2", "swapped day and month");
        assertThat(utc("time,a\n2024-01-31 00:00,1\n2024-02-12 00:00,1\n13/02/2024 00:00,1\n", "UTC", null))
                .hasSize(3);
    }
}
