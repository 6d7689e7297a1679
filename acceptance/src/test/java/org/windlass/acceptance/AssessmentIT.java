package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessmentIT extends SmallSite {
    /** Overrides for steady wind, which the stuck rule would flag. */
    private static final String[] STEADY = {"quality=[]", "energy.mode=time-series", STANDARD_AIR};

    private void steadyWind(double speedMs, double directionDeg) {
        write("mast.csv", records("2023-01-01", 10, hour -> speedMs + "," + directionDeg));
    }

    private static double meanKw(Product.Outcome run, int turbine) {
        return run.number("/turbines/" + turbine + "/after_wakes_gwh") * 1e6 / 8766;
    }

    private static String[] with(String[] overrides, String... more) {
        return Stream.concat(Arrays.stream(overrides), Arrays.stream(more)).toArray(String[]::new);
    }

    @Test
    void theEnergyOfTheTestTurbine() {
        write("layout.csv", LAYOUT + "A,0,0,80,T\n");

        assertThat(run(READY, STANDARD_AIR).number("/energy/capacity_factor_percent"))
                .isCloseTo(38.35, within(0.005));
        assertThat(run(READY, "energy.air_density_kg_m3=1.1").number("/energy/p50_gwh"))
                .isCloseTo(6.2274, within(5e-5));
        assertThat(run(READY, "terrain.elevation=920").number("/turbines/0/air_density_kg_m3"))
                .isCloseTo(1.1117, within(1e-4));
    }

    @Test
    void threeTurbinesInLine() {
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,450,0,80,T\nC,900,0,80,T\n");
        steadyWind(10, 270);
        Product.Outcome run = run(STEADY);

        assertThat(meanKw(run, 0)).isCloseTo(1550, within(1e-6));
        assertThat(meanKw(run, 1)).isCloseTo(600 + 325 * (8.4687 - 7), within(0.02));
        assertThat(meanKw(run, 2)).isCloseTo(600 + 325 * (7.9981 - 7), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"3, 0.8, 0", "26, 0.8, 0", "10, 0, 1550", "10, 1.05, 674.72"})
    void theEdgesOfTheCurveGiveFinitePower(double speedMs, String ct, double expectedKw) {
        write("curve.csv", CURVE.replace("0.8", ct));
        write("mast.csv", records("2023-01-01", 2, hour -> hour * speedMs + ",270"));

        // Half of the time is calm. With Ct capped at 1, B sees 10 · (1 − (90/171)²) = 7.22992 m/s.
        assertThat(2 * meanKw(run(STEADY), 1)).isCloseTo(expectedKw, within(0.01));
    }

    /** 3° east of a UTM zone's meridian at 60° N, true north is atan(tan 3° · sin 60°) = 2.6° west of the map's. */
    @Test
    void directionsAreFromTrueNorth() {
        write("layout.csv", LAYOUT + "A,667295,6655205,80,T\nB,667295,6654755,80,T\n");
        String[] mapped = with(STEADY, "crs=EPSG:32632", "wake.decay=0.01");
        steadyWind(10, 2.6 + 4);
        double oneSideKw = meanKw(run(mapped), 1);
        steadyWind(10, 360 + 2.6 - 4);

        assertThat(meanKw(run(mapped), 1)).isCloseTo(oneSideKw, within(1.0)).isBetween(500.0, 1200.0);
    }

    @Test
    void theOrderOfALayoutDoesNotMatter() {
        List<String> rows = new ArrayList<>(IntStream.range(0, 12)
                .mapToObj(i -> "T" + i + "," + 400 * (i % 4) + "," + 500 * (i / 4) + "," + (70 + 10 * (i % 3)) + ",T\n")
                .toList());
        write("layout.csv", LAYOUT + String.join("", rows));
        double inOrder = run().number("/energy/p50_gwh");
        Collections.shuffle(rows, new Random(1));
        write("layout.csv", LAYOUT + String.join("", rows));

        assertThat(run().number("/energy/p50_gwh")).isCloseTo(inOrder, withinPercentage(1e-9));
    }

    @Test
    void lossesMultiplyAndAddUp() {
        Product.Outcome run = run(IntStream.of(8, 3, 2, 2, 1, 1)
                .mapToObj(percent -> "{category: other, percent: " + percent + "}")
                .collect(joining(", ", "losses=[", "]")));

        assertThat(100 * (1 - run.number("/energy/p50_gwh") / run.number("/energy/after_wakes_gwh")))
                .isCloseTo(16.00, within(0.005));
        assertThat(run.json().get("losses").findValues("gwh").stream()
                        .mapToDouble(JsonNode::doubleValue)
                        .sum())
                .isCloseTo(run.number("/energy/gross_gwh") - run.number("/energy/p50_gwh"), within(1e-9));
        assertThat(run.err()).doesNotContain("no losses");
        assertThat(run().err()).contains("no losses");
    }

    @Test
    void aTermReplacesTheDefaultOfItsSource() {
        Product.Outcome run = run(
                "default_uncertainty=[measurement]",
                "uncertainty=[{source: measurement, percent: 2, of: speed}, {name: Power curve, percent: 4, of: energy}]");

        assertThat(run.json().get("uncertainty").findValuesAsText("source"))
                .containsExactly("measurement", "power-curve");
        assertThat(run.number("/exceedance/2/sigma_percent"))
                .isCloseTo(Math.hypot(2 * run.number("/energy/sensitivity"), 4), within(1e-9));
    }

    @Test
    void aShortCampaignRunsWithAWarningAndMoreUncertainty() {
        Product.Outcome year = run();
        write("mast.csv", wind("2023-01-01", 2000, 1));
        Product.Outcome quarter = run();

        assertThat(year.err()).contains("no long-term reference").doesNotContain("less than a full year");
        assertThat(quarter.err()).contains("less than a full year");
        assertThat(quarter.number("/exceedance/0/sigma_percent"))
                .isGreaterThan(1.3 * year.number("/exceedance/0/sigma_percent"));
    }

    @Test
    void oneLowCupRunsOnAnAssumedShear() {
        double measuredMs = run().number("/probes/0/mean_speed_ms");
        Product.Outcome run = run("masts.M1.sensors.0.height_m=40");

        assertThat(run.number("/probes/0/mean_speed_ms")).isCloseTo(measuredMs * Math.pow(2, 1.0 / 7), within(1e-9));
        assertThat(run.err()).contains("1/7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "variance-ratio", "regression"})
    void aPerfectReferenceGivesItsOwnLongTerm(String method) {
        write("long.csv", wind("2023-01-01", 3 * 8760, 1));
        write("unrelated.csv", wind("2023-01-01", 8760, 7));
        double longTermMs = run("masts.M1.data=long.csv").number("/probes/0/mean_speed_ms");

        Product.Outcome run =
                run("mcp=" + method, "references=[" + reference("unrelated.csv") + ", " + reference("long.csv") + "]");

        assertThat(run.number("/probes/0/mean_speed_ms")).isCloseTo(longTermMs, within(1e-9));
        assertThat(run.json().requiredAt("/masts/0/reference").asText()).isEqualTo("long.csv");
    }

    @Test
    void eachTurbineKeepsTheRoseOfItsNearestMast() {
        write("climate.csv", CLIMATE + "0,0,8,2\n90,0,8,2\n180,0,8,2\n270,1,8,2\n");
        write("north.csv", CLIMATE + "0,1,10,2\n90,0,8,2\n180,0,8,2\n270,0,8,2\n");
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,450,0,80,T\nC,90000,90450,80,T\nD,90000,90000,80,T\n");
        Product.Outcome both = run(READY, "masts.1={name: N, position: [90000, 90000], data: north.csv, height_m: 80}");
        write("layout.csv", LAYOUT + "C,0,450,80,T\nD,0,0,80,T\n");

        assertThat(meanKw(both, 3))
                .isCloseTo(meanKw(run(READY, "masts.C.data=north.csv"), 1), withinPercentage(0.05))
                .isLessThan(0.97 * meanKw(both, 2));
    }

    @Test
    void withoutAVaneTheWakesAreThoseOfAUniformRose() {
        Product.Outcome run = run("masts.M1.sensors=[{column: ws, measures: speed, height_m: 80}]");

        assertThat(run.err()).contains("no wind direction");
        assertThat(run.number("/losses/0/percent"))
                .isCloseTo(run(READY).number("/losses/0/percent"), withinPercentage(10));
    }

    /** Half the time lies 0.5 % above the step at cut-in. The curve rises by 100 kW per m/s, so S = 100 · (4.02 + 8) / (102 + 500). */
    @Test
    void roundedSpeedsBesideAStepOfTheCurveDoNotInflateTheSensitivity() {
        write("curve.csv", "speed_ms,power_kw,ct\n4,100,0.8\n23,2000,0.8\n25,2000,0.8\n");
        write("layout.csv", LAYOUT + "A,0,0,80,T\n");
        write("mast.csv", records("2023-01-01", 8760, hour -> (hour % 2 == 0 ? 4.02 : 8) + ",270"));
        assertThat(run("quality=[]", STANDARD_AIR).number("/energy/sensitivity"))
                .isCloseTo(1202.0 / 602, within(1e-6));
    }

    @Test
    void anOverrideOfOneItemKeepsTheOthers() {
        List<String> sources = run().json().get("uncertainty").findValuesAsText("source");
        assertThat(run("default_uncertainty.0.method=measurement")
                        .json()
                        .get("uncertainty")
                        .findValuesAsText("source"))
                .containsAll(sources);
        assertThat(run(
                                "losses={name: One, category: other, percent: 1}",
                                "losses.1={name: Two, category: other, percent: 2}")
                        .json()
                        .get("losses")
                        .findValuesAsText("name"))
                .contains("One", "Two");
    }

    @Test
    void aNumberThatIsANameAndAnotherPositionIsRefused() {
        String probes =
                "probes=[{name: '1', position: [0, 0], height_m: 80}, {name: '2', position: [0, 0], height_m: 80}]";

        run(probes, "probes.1.height_m=90").assertRefused("also the name of another item", "[0]");
        assertThat(run(probes, "probes[1].height_m=90").number("/probes/1/height_m"))
                .isEqualTo(90);
    }

    @Test
    void aDefaultTermThatCountsForNothingIsNoAssumption() {
        assertThat(run().json().get("assumptions").toString())
                .contains("for measurement")
                .doesNotContain("for atlas");
        assertThat(run("uncertainty=[{name: Measurement, percent: 2, of: speed}]")
                        .json()
                        .get("assumptions")
                        .toString())
                .doesNotContain("for measurement");
    }
}
