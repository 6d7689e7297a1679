package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The user's own edits, on 20 days of hourly wind. The low cup reads 4 and 8 m/s in turn, and the top one a quarter more. */
class CleaningIT extends SmallSite {
    private static final String ACCOUNT = "M1: What cleaning left out, step by step";
    private static final int HOURS = 480;

    private static double lowMs(int hour) {
        return hour % 2 == 0 ? 4 : 8;
    }

    private void mast(String file, IntFunction<String> top) {
        write(
                file,
                records(
                                "2023-01-01",
                                HOURS,
                                hour -> top.apply(hour) + "," + (hour % 2 == 0 ? 355 : 180) + "," + lowMs(hour))
                        .replace("wd", "wd,low"));
    }

    @BeforeEach
    void writeMast() {
        mast("mast.csv", hour -> String.valueOf(1.25 * lowMs(hour)));
        write(
                "project.yaml",
                PROJECT.replace("time_zone: UTC", "time_zone: '+01:00'") + "quality: [range]\nprofile: none\n");
    }

    private double meanMs(String... overrides) {
        return run(overrides).number("/probes/0/mean_speed_ms");
    }

    private List<String> flags() throws IOException {
        return Files.readAllLines(folder.resolve("results/flags/M1.csv"));
    }

    @Test
    void aPeriodIsOnTheMastsClockAndExcludesItsEnd() throws IOException {
        Product.Outcome run = run(
                "masts.0.exclude={sensors: WS, period: {from: 2023-01-02 01:00, until: 2023-01-02 02:00}, reason: Service}");

        assertThat(run.row(ACCOUNT, "ws (m/s): excluded, Service"))
                .usingElementComparator(new DoubleComparator(1e-9))
                .containsExactly(1.0, 100.0 / HOURS, 7.5, (7.5 * HOURS - 10) / 479, -2.5 / 479);
        assertThat(flags())
                .containsExactly(
                        "sensor,from,until,reason",
                        "ws,2023-01-02T00:00:00Z,2023-01-02T01:00:00Z,\"excluded, Service\"");
    }

    @Test
    void aSectorMayRunThroughNorth() {
        Product.Outcome run = run("masts.0.exclude={sensors: ws, sector: {from_deg: 350, until_deg: 10}}");

        assertThat(run.number("/probes/0/mean_speed_ms")).isCloseTo(10, within(1e-9));
        assertThat(run.err()).contains("Every cup loses the sector");
    }

    @Test
    void whatCannotApplyIsNamed() {
        run("masts.0.exclude={sensors: wss}").assertRefused("no sensor \"wss\"", "Did you mean ws");
        run("masts.0.exclude={reason: all}").assertRefused("every record");
        run("masts.0.fill={sensor: ws, from: wd}").assertRefused("cannot be filled");
        assertThat(run("masts.0.exclude={period: {from: 2032-01-01}}").err()).contains("no record starts within it");
    }

    @Test
    void aLogTakesPrefixesAndOpenEndsAndTheFlagsServeAsOne() throws IOException {
        write(
                "log.csv",
                "Sensor;Start;Stop;Reason\nAll;;01.01.2023 02:00;Installation\nw;20.01.2023 22:30;;Ice\nBattery;13.01.2023;14.01.2023;Flat\n");
        Product.Outcome run = run("masts.0.cleaning_log=log.csv");

        assertThat(flags())
                .contains(
                        "wd,2022-12-31T23:00:00Z,2023-01-01T01:00:00Z,\"cleaning log, Installation\"",
                        "ws,2023-01-20T21:00:00Z,2023-01-20T23:00:00Z,\"cleaning log, Ice\"")
                .hasSize(5);
        assertThat(run.err()).contains("no effect: Battery");
        Files.copy(folder.resolve("results/flags/M1.csv"), folder.resolve("again.csv"));
        assertThat(run("masts.0.cleaning_log=again.csv").row("M1: Recovery after cleaning", "All"))
                .isEqualTo(run.row("M1: Recovery after cleaning", "All"));
    }

    @Test
    void correctionsHoldInTheirPeriod() {
        assertThat(meanMs("masts.0.corrections={sensor: ws, slope: 1.1, offset: 0.25, period: {from: 2023-01-11}}"))
                .isCloseTo((7.5 + 8.5) / 2, within(1e-9));
        Product.Outcome turned = run("masts.0.corrections={sensor: wd, offset: 95}");
        assertThat(turned.number("/masts/0/rose/3/mean_speed_ms")).isCloseTo(5, within(1e-9));
        assertThat(turned.number("/masts/0/rose/9/mean_speed_ms")).isCloseTo(10, within(1e-9));
    }

    @Test
    void gapsAreFilledOnRequestAndMarked() throws IOException {
        mast("mast.csv", hour -> hour < 100 && hour % 2 == 0 ? "" : String.valueOf(1.25 * lowMs(hour)));
        String low = "masts.0.sensors.2={column: low, measures: speed, height_m: 40}";

        assertThat(meanMs(low)).isCloseTo((7.5 * HOURS - 250) / 430, within(1e-9));
        assertThat(meanMs(low, "masts.0.fill={sensor: ws, from: low}")).isCloseTo(7.5, within(1e-9));
        assertThat(flags()).hasSize(51).last().asString().endsWith("filled from low");
    }

    @Test
    void anotherMastFillsOnItsOwnClock() {
        mast("mast.csv", hour -> hour < 100 && hour % 2 == 0 ? "" : String.valueOf(1.25 * lowMs(hour)));
        write("other.csv", records("2022-12-30", HOURS, hour -> lowMs(hour + 1) + ",0"));
        String other =
                "masts.1={name: M2, position: [9000, 0], data: other.csv, time_zone: UTC, sensors: {column: ws, measures: speed, height_m: 50}}";

        assertThat(meanMs(other, "masts.0.fill={sensor: ws, from: ws, mast: M2}"))
                .isCloseTo(7.5, within(1e-9));
    }

    @Test
    void aPairAtNearlyOneHeightIsMerged() {
        Product.Outcome run = run("masts.0.sensors.2={column: low, measures: speed, height_m: 79}");

        assertThat(run.row("M1: Measured wind by height", "79.5 m").get(1)).isCloseTo(6.75, within(1e-9));
    }

    @Test
    void aDescriptionMovesASensorAndOffersItsCalibration() {
        write("mast.json", """
                {"version": "1.3.0-2024.03", "measurement_location": [{"name": "M1", "measurement_station_type_id": "mast",
                  "logger_main_config": [{"offset_from_utc_hrs": 1, "date_from": "2023-01-01T00:00:00"}],
                  "measurement_point": [%s, %s]}]}""".formatted(
                        point(80, "2023-01-01", "\"2023-01-11T00:00:00\""), point(60, "2023-01-11", "null")));
        String[] described = {"masts.0.sensors=", "masts.0.time_zone=", "masts.0.description=mast.json"};
        Product.Outcome run = run(described);

        assertThat(run.row("M1: Recovery as read", "All")).containsExactly(50.0, 50.0);
        assertThat(run.err()).contains("recalibrate: true");
        assertThat(run(described[0], described[2], "masts.0.recalibrate=true")
                        .row("M1: Measured wind by height", "60 m")
                        .get(1))
                .isCloseTo(7.5 * 1.02, within(1e-9));
        run(described[0], described[2], "masts.0.time_zone=UTC").assertRefused("clock is on UTC+01:00");
    }

    private static String point(int heightM, String from, String to) {
        return """
                {"name": "ws%1$d", "measurement_type_id": "wind_speed", "height_m": %1$d,
                 "logger_measurement_config": [{"slope": 0.05, "offset": 0, "measurement_units_id": "m/s", "date_from": "%2$sT00:00:00", "date_to": %3$s,
                   "column_name": [{"column_name": "ws", "statistic_type_id": "avg"}]}],
                 "sensor": [{"date_from": "%2$sT00:00:00", "date_to": %3$s, "calibration": [{"slope": 0.051, "offset": 0}]}]}""".formatted(heightM, from, to);
    }
}
