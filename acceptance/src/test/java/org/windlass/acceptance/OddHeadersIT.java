package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers and stamps that would give a wrong number if they were half understood. */
class OddHeadersIT extends SmallSite {
    private static final String UNLISTED = "masts.0.sensors=";

    private JsonNode inspect(String text) {
        write("file", text);
        return Product.inspect(folder.resolve("file"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,Speed80mKnots | 1852",
                "time,WS87mph | 1609.344",
                "time,ws90mmph | 1609.344",
                "time,WS84m_km_h | 1000",
                "time,ws_96m_miles_per_hour | 1609.344",
                "time,WS95m_ft/s | 1097.28",
                "time,WS 83m (0.1 m/s) | 360",
                "'UTC,knots\ntime,ws80m' | 1852",
                "time,Spd80mS | 3600"
            })
    void aUnitAnywhereInTheHeader(String header, double metresAnHour) {
        assertThat(inspect(header + "\n2024-01-01 00:00,10\n2024-01-01 01:00,10\n")
                        .at("/channels/0/mean")
                        .doubleValue())
                .isCloseTo(metresAnHour / 360, within(1e-9));
    }

    @Test
    void aUnitThatOnlyATitleOrAnotherFileStatesMustBeGiven() {
        write("mast.csv", "Units: knots\n" + wind("2023-01-01", 50, 1));
        run().assertRefused("speak of knots", "unit: knots");

        write("mast.csv", wind("2023-01-01", 50, 1));
        write("mast2.csv", wind("2023-02-01", 50, 1).replace("ws", "ws (mph)"));
        run("masts.0.data=mast*.csv").assertRefused("states no unit here, but is in mph");
    }

    @Test
    void aCodeThatIsAPossibleSpeedInKilometresAnHour() {
        write(
                "mast.csv",
                records("2023-01-01", 100, hour -> (hour < 4 ? 99.9 : 18 + 18 * (hour % 2)) + ",0")
                        .replace("ws", "ws (km/h)"));

        assertThat(run("quality=[]").number("/probes/0/mean_speed_ms")).isCloseTo(7.5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"WS80m_Peak", "WS80m StDev", "ws80mmax", "WS80MSD", "WS80m_3s", "WS80m [Hz]"})
    void aStatisticIsNoCup(String name) {
        write(
                "mast.csv",
                records("2023-01-01", 100, hour -> 4 + hour % 2 + ",9").replace("ws,wd", "WS80m," + name));

        assertThat(run(UNLISTED, "quality=[]").number("/probes/0/mean_speed_ms"))
                .isCloseTo(4.5, within(1e-9));
    }

    @Test
    void aWordThatIsNotKnownNeedsSensors() {
        write("mast.csv", wind("2023-01-01", 100, 1).replace("ws,wd", "WS80m,WS80m_scaled"));

        run(UNLISTED).assertRefused("Add sensors");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Time,ws\n2024-02-01 00:00:00,00:00:00,1\n2024-02-01 00:00:00,00:30:00,2",
                "Date,Hour,ws\n2024-02-01,0,1\n2024-02-01,0.5,2\n2024-02-01,1,2\n2024-02-01,1.5,2",
                "Date,Time,ws\n2024-02-01,0,1\n2024-02-01,0.0208333,2",
                "YY,MM,DD,hh,mm,ws\n2024,2,1,0,0,1\n2024,2,1,0,30,2",
                "Year,DOY,HHMM,ws\n2024,32,0,1\n2024,32,30,2\n2024,32,100,2",
                "Datum;Uhrzeit;ws\n01.02.2024;00.00;1\n01.02.2024;00.30;2",
                "Date,Time,AMPM,ws\n2024-02-01,12:00,AM,1\n2024-02-01,12:30,AM,2",
                "time,ws\n2024-02-01 12:00 a.m.,1\n2024-02-01 12:30 a.m.,2",
                "time,ws\n00:00 01.02.2024,1\n00:30 01.02.2024,2",
                "time,ws\n2024-02-01 01:00 CET,1\n2024-02-01 02:30 CEST,2",
                "time,ws\nThu Feb 01 00:00:00 2024,1\nThu Feb 01 00:30:00 2024,2",
                "time,ws\n2024-02-01_00-00-00,1\n2024-02-01_00-30-00,2",
                "time ws wd\n2024-02-01 00:00 1 5\n2024-02-01 00:30 2 5",
                "time,ws\n2024-02-01 00:00,1\n2024-02-01 00:30,2\n2024-02-0"
            })
    void halfHoursFromTheFirstOfFebruary(String text) {
        JsonNode facts = inspect(text);

        assertThat(facts.get("from").asText()).startsWith("2024-02-01T00:00:00");
        assertThat(facts.get("step_s").intValue()).isEqualTo(1800);
        assertThat(facts.at("/channels/0/column").asText()).isEqualTo("ws");
    }

    @Test
    void oneNameOverTwoStatistics() {
        JsonNode cup = inspect(",WS80m,WS80m\n,Avg,Std\ntimestamp,,\n2024-01-01 00:00,7,1\n2024-01-01 01:00,9,1\n")
                .at("/channels/0");

        assertThat(List.of(
                        cup.get("column").asText(),
                        cup.get("sd_column").asText(),
                        cup.get("mean").asText()))
                .containsExactly("WS80m Avg", "WS80m Std", "8.0");
    }

    @Test
    void dailyFilesSettleEachOthersDates() {
        for (int day : new int[] {12, 13}) {
            write("day" + day + ".csv", "time,ws,wd\n" + day + "/01/2024 00:00,4,0\n" + day + "/01/2024 01:00,6,9\n");
        }

        assertThat(run("masts.0.data=day*.csv").out())
                .contains("dates are day-first", "2024-01-12 00:00 UTC to 2024-01-13 02:00 UTC");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Latitude (°S),Longitude (°W)\n53.1,7.5",
                "lat,N/S,lon,E/W\n53.1,S,7.5,W",
                "lat,lon,NS,EW\n53.1,7.5,S,W"
            })
    void aHemisphereOutsideTheCell(String text) {
        JsonNode turbine = inspect(text).at("/turbines/0");

        assertThat(List.of(turbine.get("x").doubleValue(), turbine.get("y").doubleValue()))
                .containsExactly(-7.5, -53.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'sensor,start,stop\nws100,2023-01-02,2023-01-02\nws10,2023-01-03,2023-01-04' | start | 2023-01-02T00:00:00Z,2023-01-03T00:00:00Z",
                "'sensor,start date,start time,end date,end time\nws100,2023-01-02,06:00,2023-01-03,18:00' | start | 2023-01-02T06:00:00Z,2023-01-03T18:00:00Z",
                "'sensor,start date,start time,end date,end time\nws100,2023-01-02,6:00 PM,2023-01-03,1:00 AM' | start | 2023-01-02T18:00:00Z,2023-01-03T01:00:00Z",
                "'sensor,from,until,reason\nws100,2023-01-02T10:00:00Z,2023-01-02T12:00:00Z,' | end | 2023-01-02T10:00:00Z,2023-01-02T12:00:00Z",
                "'sensor,start,stop\nws100,2023-01-02 10:00,2023-01-02 12:00' | end | 2023-01-02T09:00:00Z,2023-01-02T12:00:00Z"
            })
    void aLogTakesWhatItsAuthorMeant(String log, String stamps, String period) {
        write("mast.csv", wind("2023-01-01", 200, 1).replace("ws", "ws100"));
        write("log.csv", log);
        run("masts.0.sensors.0.column=ws100", "masts.0.stamps=" + stamps, "masts.0.cleaning_log=log.csv", "quality=[]")
                .json();

        assertThat(folder.resolve("results/flags/M1.csv"))
                .hasContent("sensor,from,until,reason\nws100," + period + ",cleaning log\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#,Northing,Easting,Hub height\n1,5911865,498491,125\n",
                "# id,x_m,y_m,hub_ht\nA,498491,5911865,125\n"
            })
    void aHeaderMayStartWithAHash(String text) {
        JsonNode turbine = inspect(text).at("/turbines/0");

        assertThat(List.of(
                        turbine.get("x").doubleValue(),
                        turbine.get("hub_height_m").doubleValue()))
                .containsExactly(498_491.0, 125.0);
    }

    @Test
    void aColumnOfYesAndNoIsNoHemisphere() {
        assertThat(inspect("lat,lon,id,Construido\n43.1,-7.5,A,S\n")
                        .at("/turbines/0/y")
                        .doubleValue())
                .isEqualTo(43.1);
    }

    @Test
    void aMastInTheLayoutAndCalmsOutsideTheClimateAreWarnedOf() {
        write("layout.csv", LAYOUT + "A,0,0,80,T\nMet Mast,450,0,80,T\n");
        write("climate.csv", CLIMATE + "0,49.1,8,2\n180,49.2,8,2\n");

        assertThat(run(READY).err()).contains("add to the energy: Met Mast", "The frequencies sum to 98.3");
    }
}
