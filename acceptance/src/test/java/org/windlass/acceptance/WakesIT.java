package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Words;
import org.windlass.api.wind.Weibull;

/** The choices of the block wake, on test turbines 450 m apart in a west wind of 10 m/s. */
class WakesIT extends SmallSite {
    private static final String THREE = LAYOUT + "A,0,0,80,T\nB,450,0,80,T\nC,900,0,80,T\n";

    /** B's speed under PARK2. */
    private static double behindMs(double decay) {
        return 10 * (1 - (1 - Math.sqrt(0.2)) * Math.pow(45 / (45 + 450 * decay), 2));
    }

    private Product.Outcome west(String wake, String... more) {
        return run(Stream.concat(
                        Stream.of(
                                READY,
                                STANDARD_AIR,
                                "wake=" + wake,
                                "flow_cases={speed_ms: 10, direction_deg: [270, 90]}"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "park2 | 8.4687 | 7.9981",
                "{method: park, ground_mirror: false} | 8.1950 | 7.9899",
                "{method: park, ground_mirror: false, reading: incident} | 8.1950 | 7.750",
                "{method: park, ground_mirror: false, superposition: linear} | 8.1950 | 7.3105",
                "{method: park, ground_mirror: false, superposition: max} | 8.1950 | 8.1950"
            })
    void threeInLine(String wake, double secondMs, double thirdMs) {
        write("layout.csv", THREE);
        Product.Outcome run = west(wake);

        assertThat(run.number("/flow_cases/0/speeds_ms/1")).isCloseTo(secondMs, within(5e-4));
        assertThat(run.number("/flow_cases/0/speeds_ms/2")).isCloseTo(thirdMs, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"disc, 9.204", "hub, 8.4687"})
    void aRotorHalfInTheWake(String average, double speedMs) {
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,450,80,80,T\n");

        assertThat(west("{rotor_average: " + average + "}").number("/flow_cases/0/speeds_ms/1"))
                .isCloseTo(speedMs, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"park2", "park", "bastankhah2014", "turbopark", "iea37", "{blockage: self-similar}"})
    void theEdgesOfTheCurveGiveFinitePower(String wake) {
        for (String ct : List.of("0", "1.05")) {
            write("curve.csv", CURVE.replace("7,600,0.8\n9,1250,0.8", "7,600," + ct + "\n9,1250," + ct));
            JsonNode cases = west(
                            wake,
                            "masts.0.turbulence_intensity=0.1",
                            "flow_cases.speed_ms=[0, 3, 8, 26]",
                            "flow_cases.direction_deg=270")
                    .json()
                    .get("flow_cases");

            assertThat(cases.findValues("power_kw").stream().map(JsonNode::doubleValue))
                    .satisfiesExactly(
                            calm -> assertThat(calm).isZero(),
                            cutIn -> assertThat(cutIn).isCloseTo(0, within(1.0)),
                            running -> assertThat(running).isBetween(900.0, 1850.0),
                            storm -> assertThat(storm).isZero());
        }
    }

    @Test
    void decayBySector() {
        Product.Outcome run = west("{sector_decays: [0.1, 0.04, 0.1, 0.12]}");

        assertThat(run.number("/flow_cases/0/speeds_ms/1")).isCloseTo(behindMs(0.12), within(1e-9));
        assertThat(run.number("/flow_cases/1/speeds_ms/0")).isCloseTo(behindMs(0.04), within(1e-9));
        assertThat(run.out()).doesNotContain("wake.decay is");
        west("{decay: 0.06, decay_from: roughness}").assertRefused("both decay and decay_from");
    }

    @Test
    void decayFromRoughness() {
        assertThat(west("{decay_from: roughness}", "terrain.roughness=0.03").number("/flow_cases/0/speeds_ms/1"))
                .isCloseTo(behindMs(0.0634), within(1e-3));
        west("{decay_from: roughness}").assertRefused("terrain.roughness");
    }

    @Test
    void decayFromAGivenTurbulenceKeepsSigmaOnTheWayUp() {
        String given = "masts.0.turbulence_intensity=0.15";

        assertThat(west("{decay_from: turbulence}", given).number("/flow_cases/0/speeds_ms/1"))
                .isCloseTo(behindMs(0.072), within(1e-9));
        assertThat(west(
                                "{decay_from: turbulence}",
                                given,
                                "masts.0.height_m=40",
                                "profile={method: power-law, exponent: 0.2}")
                        .number("/flow_cases/0/speeds_ms/1"))
                .isCloseTo(behindMs(0.072 / Math.pow(2, 0.2)), within(1e-9));
        west("turbopark").assertRefused("sd_column", "turbulence_intensity");
        assertThat(west("turbopark", "terrain.roughness=0").err()).contains("No mast has a turbulence");
    }

    @Test
    void decayFromTheMeasuredTurbulenceOfEachSector() {
        Random random = new Random(1);
        write(
                "mast.csv",
                records("2023-01-01", 8760, hour -> {
                            double speedMs = random.nextDouble(3, 15);
                            double directionDeg = random.nextDouble(359);
                            return Words.fixed(speedMs, 3) + "," + Words.fixed(directionDeg, 1) + ","
                                    + Words.fixed(speedMs * (directionDeg < 180 ? 0.2 : 0.1), 5);
                        })
                        .replace("wd\n", "wd,sd\n"));
        Product.Outcome run = run(
                "masts.0.sensors.0.sd_column=sd",
                "quality=[]",
                "wake={decay_from: turbulence}",
                "flow_cases={speed_ms: 10, direction_deg: [270, 90]}");

        assertThat(run.number("/flow_cases/0/speeds_ms/1")).isCloseTo(behindMs(0.048), within(1e-4));
        assertThat(run.number("/flow_cases/1/speeds_ms/0")).isCloseTo(behindMs(0.096), within(1e-4));
        assertThat(run.err()).doesNotContain("turbulence");
    }

    @Test
    void aTurbulenceThatIsImpossibleOrSeldomKnownIsWarnedOf() {
        write(
                "mast.csv",
                records("2023-01-01", 8760, hour -> "10," + hour % 360 + "," + (hour < 876 ? 0.1 : 0))
                        .replace("wd\n", "wd,sd\n"));

        assertThat(run("masts.0.sensors.0.sd_column=sd", "quality=[]", "wake=turbopark")
                        .err())
                .contains("mean intensity of 1.0 %", "known for 10.0 % of the records");
    }

    /** 80 m up is as 80 m aside. */
    @Test
    void higherGroundLiftsARotorOutOfALevelWake() {
        String[] plateau = {
            "terrain={elevation: 0, roughness: 0.03, areas: [{elevation_m: 80, polygon: [[200, -900], [2000, -900], [2000, 900], [200, 900]]}]}",
            "flow=flat"
        };
        Product.Outcome level = west("park2", plateau);

        assertThat(level.number("/flow_cases/0/speeds_ms/1")).isCloseTo(9.204, within(5e-4));
        assertThat(level.err()).contains("differs by 80 m between A and B", "follows_ground");
        assertThat(west("{follows_ground: true}", plateau).number("/flow_cases/0/speeds_ms/1"))
                .isCloseTo(8.4687, within(5e-4));
    }

    @Test
    void neighboursAndFutureFarmsAreLossesOfTheirOwn() {
        String all = "A,0,0,80,T\nB,450,0,80,T\n";
        double[] wakedGwh = new double[3];
        List<String> others = List.of("N,-700,100,100,T\n", "F,0,-600,80,T\n");
        for (int step = 0; step < 3; step++) {
            write("whole.csv", LAYOUT + all + String.join("", others.subList(0, step)));
            Product.Outcome whole = west("park2", "layout=whole.csv");
            wakedGwh[step] = whole.number("/turbines/0/after_wakes_gwh") + whole.number("/turbines/1/after_wakes_gwh");
        }
        write("old.csv", LAYOUT + others.get(0));
        write("new.csv", LAYOUT + others.get(1).replace(",T", ",X"));
        Product.Outcome run = west(
                "park2",
                "neighbours=[{name: New, layout: new.csv, future: true, turbine_type: T}, {name: Old, layout: old.csv}]");

        assertThat(run.json().get("turbines")).hasSize(2);
        assertThat(west("park2", "neighbours=[{name: Soon, layout: old.csv, future: true}]")
                        .number("/flow_cases/0/speeds_ms/0"))
                .isEqualTo(10);
        assertThat(run.json().get("losses").findValuesAsText("name"))
                .containsExactly("Internal wakes", "External wakes", "Future wakes");
        assertThat(run.number("/losses/1/gwh"))
                .isPositive()
                .isCloseTo(wakedGwh[0] - wakedGwh[1], withinPercentage(0.5));
        assertThat(run.number("/losses/2/gwh"))
                .isPositive()
                .isCloseTo(wakedGwh[1] - wakedGwh[2], withinPercentage(0.5));
        assertThat(run.number("/energy/p50_gwh")).isCloseTo(wakedGwh[2], withinPercentage(0.01));
    }

    @Test
    void aNeighbourOnTheFarmOrFarAwayIsRefused() {
        write("far.csv", LAYOUT + "N,500000,0,80,T\n");

        west("park2", "neighbours=[{name: Twin, layout: layout.csv}]")
                .assertRefused("Twin A stands on the same spot as A");
        west("park2", "neighbours=[{name: Far, layout: far.csv}]").assertRefused("far.csv:2", "over 200 km");
    }

    /** 2.5 diameters ahead of a rotor with Ct = 0.8, the wind is 0.625 % slower. */
    @Test
    void blockageSlowsTheWindAheadAndIsALossOfItsOwn() {
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,225,0,80,T\n");
        Product.Outcome run = west(
                "{blockage: self-similar}",
                "losses=[{name: Global blockage, category: turbine-interaction, percent: 1}]");

        assertThat(run.number("/flow_cases/0/speeds_ms/0")).isCloseTo(9.9375, within(5e-5));
        assertThat(run.json().at("/losses/1/name").asText()).isEqualTo("Blockage");
        assertThat(run.err()).contains("may count twice");
    }

    /** The representative σ is 0.134328 · (10 + 1.28 · 1.4) = 1.584 m/s, and σeff 1.7951 m/s. */
    @Test
    void effectiveTurbulenceBehindOneNeighbour() {
        assertThat(west("park2", "site_conditions.screen=true", "masts.0.turbulence_intensity=0.134328")
                        .row("Effective turbulence intensity", "B")
                        .get(4))
                .isCloseTo(17.951, within(1e-3));
    }

    /** Averaging over a direction that is uncertain is the same in a flow case, a series and a climate. */
    @Test
    void smoothingOverDirection() {
        String smooth = "{direction_sigma_deg: 6}";
        JsonNode fan = west("park2", "flow_cases={speed_ms: 10, step_deg: 0.25}")
                .json()
                .get("flow_cases");
        double expectedKw = fan.valueStream()
                .mapToDouble(one -> one.get("power_kw").doubleValue()
                        * 0.25
                        * Math.exp(-Math.pow((one.get("direction_deg").doubleValue() - 270) / 6, 2) / 2)
                        / (6 * Math.sqrt(2 * Math.PI)))
                .sum();
        write("mast.csv", records("2023-01-01", 8760, hour -> "10,270"));

        assertThat(west(smooth).number("/flow_cases/0/power_kw")).isCloseTo(expectedKw, withinPercentage(0.05));
        for (String mode : List.of("stationary", "time-series")) {
            assertThat(run("quality=[]", STANDARD_AIR, "wake=" + smooth, "energy.mode=" + mode)
                            .number("/energy/after_wakes_gwh"))
                    .isCloseTo(expectedKw * 8766 / 1e6, withinPercentage(0.1));
        }
    }

    @Test
    void aSeriesAsBinsOrWeibullsInAnyNumberOfSectors() {
        double recordsGwh = run().number("/energy/after_wakes_gwh");
        for (String climate :
                List.of("{climate: binned}", "{climate: weibull, sectors: 16}", "{climate: binned, sectors: 7}")) {
            assertThat(run("energy=" + climate).number("/energy/after_wakes_gwh"))
                    .isNotEqualTo(recordsGwh)
                    .isCloseTo(recordsGwh, withinPercentage(1));
        }

        // In one sector the rose is uniform, wherever the wind came from.
        write("mast.csv", wind("2023-01-01", 8760, 1).replaceAll(",[0-9.]+\n", ",270\n"));
        assertThat(run("quality=[]", "energy={climate: binned, sectors: 1}").number("/losses/0/percent"))
                .isCloseTo(run(READY).number("/losses/0/percent"), withinPercentage(5));
        run("energy.sectors=16").assertRefused("sectors has no effect");
    }

    @Test
    void flowCasesNeedADirectionAndHaveALimit() {
        run("flow_cases={speed_ms: 8}").assertRefused("no direction");
        run("flow_cases={speed_ms: " + Collections.nCopies(200, 8) + ", step_deg: 0.1}")
                .assertRefused("past the limit");
    }

    /** Rows are hit from few degrees, so the errors of a long step between speeds would not cancel. */
    @Test
    void aCurveThatJumpsIsSolvedAtEverySpeed() {
        write("curve.csv", "speed_ms,power_kw,ct\n3,0,0.8\n7.999,0,0.8\n8.001,2000,0.8\n25,2000,0.8\n");
        write(
                "climate.csv",
                CLIMATE
                        + IntStream.range(0, 12)
                                .mapToObj(s -> 30 * s + "," + (s == 9 ? 1 : 0) + ",9,2\n")
                                .collect(joining()));
        write(
                "layout.csv",
                LAYOUT
                        + IntStream.range(0, 30)
                                .mapToObj(i -> i + "," + 450 * (i % 5) + "," + 9000 * (i / 5) + ",80,T\n")
                                .collect(joining()));
        Product.Outcome run = run(
                READY,
                STANDARD_AIR,
                "flow_cases={speed_ms: "
                        + IntStream.range(80, 250)
                                .mapToObj(bin -> (bin + 0.5) / 10)
                                .toList() + ", direction_deg: "
                        + IntStream.range(255, 285)
                                .mapToObj(degree -> degree + 0.5)
                                .toList() + "}");
        Weibull wind = new Weibull(9, 2);
        double fineKw = run.json()
                .get("flow_cases")
                .valueStream()
                .mapToDouble(one -> one.get("power_kw").doubleValue()
                        / 30
                        * (wind.below(one.get("speed_ms").doubleValue() + 0.05)
                                - wind.below(one.get("speed_ms").doubleValue() - 0.05)))
                .sum();

        assertThat(run.number("/energy/after_wakes_gwh")).isCloseTo(fineKw * 8766 / 1e6, withinPercentage(0.01));
    }

    @Test
    void speedsInWholeMetresASecondGiveOneEnergyInBothModes() {
        write("mast.csv", wind("2023-01-01", 8760, 1).replaceAll("(?m)^([^,]+,\\d+)\\.\\d+", "$1"));

        assertThat(run("quality=[]").number("/energy/after_wakes_gwh"))
                .isCloseTo(
                        run("quality=[]", "energy.mode=time-series").number("/energy/after_wakes_gwh"),
                        withinPercentage(0.005));
    }

    @Test
    void aNeighbourWithoutATypeIsNamed() {
        write("old.csv", "id,x_m,y_m,hub_height_m\nN,-900,0,80\n");

        assertThat(run(READY, "neighbours=[{name: Old, layout: old.csv}]").err())
                .contains("neighbour Old have no type");
    }
}
