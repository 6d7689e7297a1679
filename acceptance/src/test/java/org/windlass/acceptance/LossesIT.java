package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At 10 m/s from the west, A gives 1550 kW, and its wake takes (1 − √0.2)·(90/171)² of B's speed, which leaves it 1077.34 kW. */
class LossesIT extends SteadySite {
    private static final double WAKED_KW = 1077.34;
    private static final String STOP_A = "{method: sector-management, turbines: A, from_deg: 260, until_deg: 280}";

    private static double lostKw(Product.Outcome run, int loss) {
        return run.number("/losses/" + loss + "/gwh") / GWH_PER_KW;
    }

    private static double netKw(Product.Outcome run, int turbine) {
        return run.number("/turbines/" + turbine + "/p50_gwh") / GWH_PER_KW;
    }

    private static String stated(double... percents) {
        return Arrays.stream(percents)
                .mapToObj(percent -> "{category: other, percent: " + percent + "}")
                .collect(Collectors.joining(", ", "losses=[", "]"));
    }

    private double totalPercent(String... overrides) {
        Product.Outcome run = steady(overrides);
        return 100 * (1 - run.number("/energy/p50_gwh") / run.number("/energy/gross_gwh"));
    }

    @Test
    void lossesMultiplyUnlessTheyAreAdded() {
        write("layout.csv", ONE_TURBINE);

        assertThat(totalPercent(READY, stated(8, 3, 2, 2, 1, 1))).isCloseTo(16.00, within(0.005));
        assertThat(totalPercent(READY, stated(8, 3, 2, 2, 1, 1), "loss_combination=add"))
                .isCloseTo(17, within(1e-9));
        assertThat(totalPercent(READY, stated(-1.14, 2, 3, 2, 4, 1))).isCloseTo(10.45, within(0.005));
        assertThat(totalPercent(READY, stated(-1.14, 2, 3, 2, 4, 1), "loss_combination=add"))
                .isCloseTo(10.86, within(1e-9));
    }

    @Test
    void aStatedLossMayBeForOneTurbineAndOneMonth() {
        year(hour -> "10,0");
        Product.Outcome run = steady(
                "losses=[{category: other, turbines: b, monthly_percent: [50,0,0,0,0,0,0,0,0,0,0,0]}, {category: other, turbines: [A], percent: 10}]");

        assertThat(netKw(run, 0)).isCloseTo(1395, within(1e-6));
        assertThat(netKw(run, 1)).isCloseTo(1550 * (1 - 0.5 * 31 / 365.25), within(1e-6));
    }

    @Test
    void hysteresisLosesTwoRecordsOfTheWorkedExample() {
        write("layout.csv", ONE_TURBINE);
        double[] speedsMs = {24, 26, 24, 23, 21.5, 23};
        write(
                "mast.csv",
                IntStream.range(0, 6)
                        .mapToObj(i -> "2023-01-01 00:" + i + "0," + speedsMs[i] + ",270")
                        .collect(Collectors.joining("\n", "time,ws,wd\n", "\n")));

        assertThat(lostKw(steady("losses=[high-wind-hysteresis]"), 1))
                .as("kWh in the hour")
                .isCloseTo(666.7, within(0.05));
        assertThat(lostKw(steady("losses=[{method: high-wind-hysteresis, restart_ms: 23.5}]"), 1))
                .isCloseTo(333.3, within(0.05));
    }

    @Test
    void withoutASeriesHysteresisTakesHalfTheBandAndSaysSo() {
        write("layout.csv", ONE_TURBINE);
        write("climate.csv", CLIMATE + "0,1,10,2\n");
        Product.Outcome run = steady(READY, "losses=[high-wind-hysteresis]");

        assertThat(run.number("/losses/1/percent")).isCloseTo(0.572, within(5e-4));
        assertThat(run.json().get("assumptions").toString()).contains("no time series");
    }

    @Test
    void theGridCapOfTheWorkedExampleComesBeforeStatedLosses() throws IOException {
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,450,0,80,T\nC,900,0,80,T\n");
        year(hour -> "10,0");
        Product.Outcome run =
                steady("losses=[{category: availability, percent: 3}, {method: grid-cap, limit_kw: 4000}]");

        assertThat(run.number("/losses/1/percent")).isCloseTo(13.98, within(0.005));
        assertThat(run.number("/energy/p50_gwh")).isCloseTo(0.97 * 4000 * GWH_PER_KW, within(1e-9));
        assertThat(csv("production/hourly.csv"))
                .hasSize(8760)
                .first()
                .isEqualTo(List.of("2023-01-01T00:00:00Z", "4650.0", "4650.0", "3880.0"));
    }

    /** A cap at 1250 kW makes it a turbine whose curve is flat from 9 m/s. */
    @Test
    void aCapActsOnAClimateToo() {
        write("layout.csv", ONE_TURBINE);
        double cappedGwh =
                steady(READY, "losses=[{method: grid-cap, limit_kw: 1250}]").number("/energy/p50_gwh");
        write("curve.csv", CURVE.replace("1850", "1250").replace("2000", "1250"));

        assertThat(cappedGwh).isCloseTo(steady(READY).number("/energy/gross_gwh"), withinPercentage(0.01));
    }

    /** Midnight of 1 June is calm and warm. The other candidates are by day, too cold, too windy or out of season. */
    @Test
    void aBatStopOfOneHourLosesTwoHundredKilowattHours() {
        write("layout.csv", ONE_TURBINE);
        int june = 151 * 24;
        warmYear(hour -> hour == june || hour == june + 12 || hour == 24
                ? "5,270,15"
                : hour == june + 24 ? "5,270,9" : "7,270,15");
        Product.Outcome run =
                steady(THERMOMETER, "latitude_deg=50", "losses=[{method: bats, first_day: 04-01, last_day: 10-31}]");

        assertThat(1e6 * run.number("/losses/1/gwh")).isCloseTo(200, within(1e-6));
    }

    @Test
    void birdsStopTheDaysOfTheirSeason() {
        write("layout.csv", ONE_TURBINE);
        year(hour -> "10,270");

        assertThat(1e6
                        * steady("latitude_deg=0", "losses=[{method: birds, first_day: 03-01, last_day: 04-30}]")
                                .number("/losses/1/gwh")
                        / 1550)
                .as("hours; on the equator a day lasts 12 h 7 min")
                .isCloseTo(61 * 12.11, within(4.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stationary", "time-series"})
    void aStoppedTurbineCastsNoWakeAndLosesNothingTwice(String mode) {
        year(hour -> "10,270");
        Product.Outcome run =
                steady("energy.mode=" + mode, "losses=[" + STOP_A + ", {method: noise, turbines: A, limit_kw: 500}]");

        assertThat(netKw(run, 0)).isCloseTo(0, within(1e-9));
        assertThat(netKw(run, 1)).isCloseTo(1550, within(0.5));
        assertThat(lostKw(run, 1)).isCloseTo(WAKED_KW, within(0.5));
        assertThat(lostKw(run, 2)).isCloseTo(0, within(1e-9));
    }

    /** Half the power takes the induction from 0.27639 to 0.08676, so B has 10·(1 − 2·0.08676·(90/171)²) = 9.5193 m/s. */
    @Test
    void aDeratedTurbineCastsAWeakerWake() {
        year(hour -> "10,270");

        assertThat(netKw(steady("energy.mode=time-series", "losses=[{method: noise, turbines: A, limit_kw: 775}]"), 1))
                .isCloseTo(1405.8, within(0.05));
    }

    /** With a Ct of 0.36, B has 10·(1 − 0.2·(90/171)²) = 9.4460 m/s for a third of the day. */
    @Test
    void aNoiseModeHasItsOwnPowerAndThrust() throws IOException {
        year(hour -> "10,270");
        write("quiet.csv", "speed_ms,power_kw,ct\n3,0,0.36\n9,1000,0.36\n25,1000,0.36\n");
        Product.Outcome run = steady(
                "energy={mode: time-series, air_density_kg_m3: 1.225, hourly_by_turbine: true}",
                "time_zone='+02:00'",
                "turbine_types=[{name: T, data: curve.csv, rotor_diameter_m: 90}, {name: Quiet, data: quiet.csv, rotor_diameter_m: 90}]",
                "losses=[{method: noise, turbines: A, turbine_type: quiet, from_time: '22:00', until_time: '6:00'}]");

        assertThat(netKw(run, 0)).isCloseTo((1000 + 2 * 1550) / 3.0, within(1e-6));
        assertThat(netKw(run, 1)).isCloseTo((1383.79 + 2 * WAKED_KW) / 3, within(0.01));
        assertThat(csv("production/hourly.csv").subList(19, 21))
                .extracting(row -> row.get(4))
                .containsExactly("1550.0", "1000.0");
    }

    /** B's own speed is below 9 m/s, and A's is not. */
    @Test
    void aWindowCrossesNorthAndTestsTheWakedSpeed() {
        write("layout.csv", LAYOUT + "A,0,450,80,T\nB,0,0,80,T\n");
        year(hour -> hour % 2 == 0 ? "10,0" : "8,90");
        Product.Outcome run = steady(
                "energy.mode=time-series",
                "losses=[{method: sector-management, from_deg: 350, until_deg: 10, until_ms: 9}]");

        assertThat(netKw(run, 0)).isCloseTo((1550 + 925) / 2.0, within(1e-6));
        assertThat(netKw(run, 1)).isCloseTo(925 / 2.0, within(1e-6));
    }

    @Test
    void coldAndHeatStopOrDerate() {
        write("layout.csv", ONE_TURBINE);
        warmYear(hour -> "15,270," + List.of(-25, -20, 20, 35, 40, 41).get(hour % 6));
        Product.Outcome run = steady(
                THERMOMETER,
                "losses=[{method: temperature, derating: [{temperature_c: 30, rated_percent: 100}, {temperature_c: 40, rated_percent: 50}]}]");

        assertThat(netKw(run, 0)).isCloseTo((2000 + 2000 + 1500 + 1000) / 6.0, within(1e-6));
    }

    /** 7 % lies 6/8 into class 2 and 1/9 into class 3, at losses of 3.875 and 4 %. */
    @Test
    void icingFollowsTheMastsOwnTime() {
        write("log.csv", "sensor,start,stop,reason\nwd,2023-01-01 00:00,2023-01-26 14:00,Ice\n");
        Product.Outcome run = steady("masts.0.cleaning_log=log.csv", "losses=[icing]");

        assertThat(run.number("/losses/1/percent")).isCloseTo(3.9375, within(0.02));
        assertThat(run.json().get("findings").toString()).contains("7.0 %", "class 2 or 3");
    }

    /** The mean of 0.99^t over 20 years is (1 − 0.99²⁰) / (−20·ln 0.99). */
    @Test
    void degradationIsTheMeanOverTheLife() {
        assertThat(steady(READY, "losses=[{method: degradation, percent_per_year: 1}]")
                        .number("/losses/1/percent"))
                .isCloseTo(100 * (1 - (1 - Math.pow(0.99, 20)) / (-20 * Math.log(0.99))), within(1e-3));
    }

    /** At full load 4 % of 2000 kW, at a load of 0.3 that times 0.09, and 10 kW even in a calm. */
    @Test
    void theElectricalLossGrowsWithTheSquareOfTheLoad() {
        write("layout.csv", ONE_TURBINE);
        year(hour -> List.of(15, 7, 1).get(hour % 3) + ",270");

        assertThat(lostKw(steady("losses=[{method: electrical, full_load_percent: 4, no_load_percent: 0.5}]"), 1))
                .isCloseTo((80 + 7.2) / 3 + 10, within(1e-6));
    }

    @Test
    void flickerFollowsItsCalendarEveryYear() {
        year(hour -> "10,0");
        write(
                "stops.csv",
                "Turbine;First day;Last day;From time;Until time\nB;2019-12-30;02.01.;7:00;09:00\nb;06-01;;23:00:00;24:00\n");
        Product.Outcome run = steady("losses=[{method: flicker, calendar: stops.csv}]", "time_zone=UTC");

        assertThat(1e6 * run.number("/turbines/1/losses_gwh/1")).isCloseTo(9 * 1550, within(1e-6));
        assertThat(run.number("/turbines/0/losses_gwh/1")).isZero();
        write("stops.csv", "turbine,first_day,from_time,until_time\nB,06-01,7:00,9:00\nB,01/06/2024,7:00,9:00\n");
        steady("losses=[{method: flicker, calendar: stops.csv}]").assertRefused("stops.csv:3", "one way only");
    }

    @Test
    void theTableAddsUpAndP50DoesNotDependOnTheOrder() {
        List<String> losses = new ArrayList<>(List.of(
                "{category: availability, percent: 3}",
                "{method: grid-cap, limit_kw: 3000}",
                STOP_A,
                "high-wind-hysteresis",
                "{method: noise, limit_kw: 1200, weekdays: [saturday, sunday]}",
                "{method: electrical, full_load_percent: 3}"));
        JsonNode results = steady("losses=" + losses).json();
        Collections.reverse(losses);

        double p50Gwh = results.at("/energy/p50_gwh").doubleValue();
        assertThat(results.at("/energy/gross_gwh").doubleValue()
                        - results.get("losses")
                                .valueStream()
                                .mapToDouble(loss -> loss.get("gwh").doubleValue())
                                .sum())
                .isCloseTo(p50Gwh, within(1e-12));
        for (JsonNode turbine : results.get("turbines")) {
            assertThat(turbine.get("gross_gwh").doubleValue()
                            - turbine.get("losses_gwh")
                                    .valueStream()
                                    .mapToDouble(JsonNode::doubleValue)
                                    .sum())
                    .isCloseTo(turbine.get("p50_gwh").doubleValue(), within(1e-12));
        }
        assertThat(steady("losses=" + losses).number("/energy/p50_gwh")).isCloseTo(p50Gwh, within(1e-10));
    }

    @Test
    void checkTellsEveryLossThatLacksItsData() {
        Product.windlass(
                        "check",
                        folder,
                        "--set=" + READY,
                        "--set=losses=[{method: bats, first_day: 04-01, last_day: 10-31}, temperature, icing, "
                                + "{method: noise, limit_kw: 1, from_time: '22:00', until_time: '06:00'}, {category: other, percent: 1, turbines: X}]")
                .assertRefused(
                        "bats or birds needs a time series",
                        "cold and heat needs a time series",
                        "icing time needs a time series",
                        "date or hour needs a time series",
                        "no turbine \"X\"");
        steady("losses=[temperature, icing]").assertRefused("needs the temperature", "searched for ice");
    }

    @Test
    void rulesWarnOfRecordsThatCannotBearThem() {
        String rule = "losses=[" + STOP_A + ", {name: wakes, category: other, percent: 1}]";
        write("mast.csv", records("2023-01-01", 2200, hour -> hour % 20 + ",270"));

        assertThat(steady(rule).err())
                .contains("lack some months", "only 20 different speeds", "comes on top of the calculated one")
                .doesNotContain("means over");
        write(
                "mast.csv",
                IntStream.range(0, 365)
                        .mapToObj(day -> LocalDate.of(2023, 1, 1).plusDays(day) + ",8,270")
                        .collect(Collectors.joining("\n", "time,ws,wd\n", "\n")));
        assertThat(steady(rule).err()).contains("losses rest on means over").doesNotContain("lack some months");
    }

    @Test
    void rulesFollowAMastThatHasAllSeasons() {
        write("layout.csv", ONE_TURBINE);
        year(hour -> "10,270");
        write("winter.csv", records("2023-01-01", 1500, hour -> "10,270"));
        String mast =
                "{name: %1$s, position: [%2$s, 0], data: %1$s.csv, time_zone: UTC, sensors: [{column: ws, measures: speed, height_m: 80}]}";

        assertThat(steady(
                                "masts=[" + mast.formatted("winter", 100) + ", " + mast.formatted("mast", 900) + "]",
                                "losses=[{method: birds, during: always, first_day: 07-01, last_day: 07-31}]")
                        .number("/losses/1/percent"))
                .isCloseTo(100 * 31 / 365.25, within(1e-6));
    }

    @Test
    void aMastThatCannotShowIceGivesNoSilentZero() {
        warmYear(hour -> 8 + hour % 5 + "," + hour % 360 + "," + (hour < 2000 ? -5 : 10));
        assertThat(steady(THERMOMETER, "quality=[icing]", "losses=[icing]").err())
                .contains("shows no ice");

        write(
                "mast.csv",
                IntStream.range(0, 365)
                        .mapToObj(day -> LocalDate.of(2023, 1, 1).plusDays(day) + ",8,270,-5")
                        .collect(joining("\n", "time,ws,wd,t\n", "\n")));
        steady(THERMOMETER, "quality=[icing]", "losses=[icing]").assertRefused("records of an hour or less");
    }

    @Test
    void aLimitInMegawattsAndADeratingThatNeverEndsAreWarnedOf() {
        warmYear(hour -> "10,270,10");

        assertThat(steady(
                                THERMOMETER,
                                "losses=[{method: noise, limit_kw: 1.5}, {method: temperature, derating: [{temperature_c: 35, rated_percent: 90}]}]")
                        .err())
                .contains("limit_kw is not in MW", "holds at all colder temperatures");
    }
}
