package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.results.Results;
import org.windlass.benchmarks.Bench;
import org.windlass.benchmarks.RealFarms;

class MeteredIT extends SteadySite {
    private static final String METER =
            "metered={data: meter.csv, meters: [{column: net_mwh, availability_column: available}]}";

    /** The twelve months of 2023 at one mean power, each named by a function of its number. */
    private void months(String header, IntFunction<String> label, double powerKw) {
        write(
                "meter.csv",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> label.apply(month) + ","
                                + powerKw * 24 * Month.of(month).minLength() / 1000 + ",95")
                        .collect(Collectors.joining("\n", header + ",net_mwh,available\n", "\n")));
    }

    /** The example of 92 GWh and a P50 of 100, at a tenth of its size: the metered year has 96 % of the long term's power. */
    @Test
    void theWorkedExample() {
        write("layout.csv", ONE_TURBINE);
        double longTermKw = 10 / 0.97 / GWH_PER_KW;
        write(
                "mast.csv",
                records(
                        "2022-01-01",
                        2 * 8760,
                        hour -> 7 + (longTermKw * (hour < 8760 ? 1.04 : 0.96) - 600) / 325 + ",270"));
        months("month", month -> "2023-" + month, 9.2 / GWH_PER_KW);
        Product.Outcome run = steady(
                METER,
                "losses=[{category: availability, percent: 3}]",
                "default_uncertainty=[future]",
                "uncertainty=[{percent: 5, of: energy}]");

        assertThat(run.number("/energy/p50_gwh")).isCloseTo(10, within(1e-9));
        assertThat(run.number("/metered/0/normalised_gwh")).isCloseTo(9.785, within(5e-4));
        assertThat(run.number("/metered/0/error_percent")).isCloseTo(2.20, within(0.005));
        assertThat(run.number("/metered/0/error_sigmas")).isCloseTo(0.215 / 0.5, within(1e-3));
        assertThat(100 * (10 / run.number("/metered/0/metered_gwh") - 1)).isCloseTo(8.70, within(0.005));
    }

    /** The monthly speeds lie on the curve's straight part from 7 to 9 m/s, with a long-term mean of 8. A gives 90 % of the curve, and B 80 %. */
    @Test
    void hourlyMetersOfTurbinesAreRegressedOnTheWind() {
        IntToDoubleFunction speedMs = hour -> 8
                + (hour < 8760 ? 1 : -1)
                        * 0.07
                        * LocalDate.of(2022, 1, 1).plusDays(hour / 24).getMonthValue();
        write("mast.csv", records("2022-01-01", 2 * 8760, hour -> speedMs.applyAsDouble(hour) + ",0"));
        write(
                "meter.csv",
                records("2023-01-01", 8760, hour -> {
                            double powerKw = 600 + 325 * (speedMs.applyAsDouble(8760 + hour) - 7);
                            return hour % 50 == 0 ? "," : 0.9 * powerKw + "," + 0.8 * powerKw;
                        })
                        .replaceFirst("ws,wd", "A (kW),B"));
        Product.Outcome run = steady(
                "metered={data: meter.csv, meters: [{column: B, unit: kWh, turbine: B}, {column: A, turbine: A}]}",
                "losses=[{category: electrical, percent: 2}]");

        assertThat(run.json().get("metered").findValuesAsText("turbine")).containsExactly("null", "A", "B");
        assertThat(run.json().get("metered").findValues("error_percent").stream()
                        .mapToDouble(JsonNode::doubleValue)
                        .toArray())
                .containsExactly(new double[] {100 / 0.85 - 100, 100 / 0.9 - 100, 25}, within(1e-6));
        assertThat(run.number("/metered/1/r_squared")).isCloseTo(1, within(1e-9));
    }

    @Test
    void monthsMayBeNamedInManyWays() {
        year(hour -> "10,0");
        List<IntFunction<String>> labels = List.of(
                month -> Month.of(month).name().substring(0, 3) + "-23",
                month -> month + "/2023",
                month -> YearMonth.of(2023, month).atEndOfMonth().toString(),
                month -> "2023," + month);
        for (IntFunction<String> label : labels) {
            months(label.apply(1).contains(",") ? "Year,Month" : "Period", label, 950);

            assertThat(steady(METER).number("/metered/0/normalised_gwh"))
                    .as(label.apply(1))
                    .isCloseTo(1000 * GWH_PER_KW, within(1e-9));
        }
    }

    @Test
    void aFaultyMeterIsRefusedWithItsLine() {
        months("month", month -> "2023-" + month, 950_000);
        steady(METER).assertRefused("meter.csv:2", "4000 kW are installed", "Check its unit");
        write("meter.csv", "date,net,available\n2023-01-01,1,99\n2023-02-01,1,99\n2023-02-01,1,99\n");
        steady(METER.replace("net_mwh", "net")).assertRefused("meter.csv:4", "same time");
        write("meter.csv", "date,net,available\n2023-01-01,1,99\n2023-02-01,1,99\n");
        steady(METER.replace("net_mwh", "net")).assertRefused("unit of net is unknown");
        steady(READY, METER).assertRefused("needs a time series");
    }

    /** The metered energies are those of the data's own notes. */
    @Test
    void threeRealFarmsAreHeldAgainstTheirMeters() throws IOException {
        try (Bench bench = new Bench(Product.DIST.resolve("plugins"))) {
            RealFarms farms = new RealFarms(bench, Product.data("data").getParent());
            Results hornsRev = farms.hornsRev("stationary");

            assertThat(farms.hornsRev("time-series").energy().p50Gwh())
                    .isCloseTo(hornsRev.energy().p50Gwh(), withinPercentage(1));
            assertThat(hornsRev.metered().get(0).meteredGwh())
                    .isCloseTo((630.0 + 596.3 + 659.5 + 626.9) / 4, within(0.05));
            assertThat(farms.kelmarsh().metered())
                    .hasSize(7)
                    .first()
                    .satisfies(farm -> assertThat(farm.meteredGwh()).isCloseTo(31.18, withinPercentage(1)));
            assertThat(farms.laHauteBorne().metered().get(0).meteredGwh())
                    .isCloseTo((11.006 + 13.128) / 2 * 8766 / 8760, within(0.005));
        }
    }

    /** The farm gave exactly its forecast: it lost 10 % to noise, stood 5 % of the time, and has neither aged nor got its neighbour yet. */
    @Test
    void onlyTheLossesThatAColumnHoldsAreTakenOffAgain() {
        write("layout.csv", ONE_TURBINE);
        write("next.csv", LAYOUT + "N,0,450,80,T\n");
        year(hour -> "10,0");
        months("month", month -> "2023-" + month, 1550 * 0.9 * 0.95 * 0.98);
        String losses =
                "losses=[{name: Turbines, category: availability, percent: 5}, {name: Grid, category: availability, percent: 2}, {category: curtailment, percent: 10}, {method: degradation, percent_per_year: 1}]";

        steady(losses, METER).assertRefused("Add restores", "\"Turbines\", \"Grid\"");
        assertThat(steady(
                                losses,
                                METER,
                                "metered.meters.0.restores=turbines",
                                "metered.without_losses=degradation",
                                "neighbours=[{name: Next, layout: next.csv, future: true}]")
                        .number("/metered/0/error_percent"))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void theReferenceIsTheOneThatCorrectedTheMast() {
        write("good.csv", wind("2023-01-01", 2 * 8760, 1));
        write("longer.csv", wind("2021-01-01", 3 * 8760, 2));
        months("month", month -> "2023-" + month, 1000);

        assertThat(run(
                                METER,
                                "mcp=variance-ratio",
                                "references=[" + reference("longer.csv") + ", " + reference("good.csv") + "]")
                        .json()
                        .get("findings")
                        .toString())
                .contains("long term by 2.0 years of good.csv");
    }

    @Test
    void aDoubtfulRowOrColumnIsNamed() {
        String lost = "metered={data: meter.csv, meters: [{column: net_mwh, downtime_column: down}]}";
        write("meter.csv", "Monat,net_mwh,down\nFeb 2023,900,0\nMär 2023,900,-20\n");
        steady(lost).assertRefused("meter.csv:3", "minus sign");
        write("meter.csv", "month,net_mwh,down (h)\n2023-02,900,0\n");
        steady(lost).assertRefused("not in a unit of energy");
        write("meter.csv", "month,net_mwh,down\n2023-02,900,0\nTotal,900,0\n");
        steady(lost).assertRefused("meter.csv:3", "totals");
        write("meter.csv", "month,net_mwh,down\n2023-02,900,0\n2023-02,800,0\n");
        steady(lost).assertRefused("meter.csv:3", "a column of its own");
        write("meter.csv", "month,net_mwh,down\n2023-02,0.9,0\n");
        steady(lost).assertRefused("Check its unit");
    }

    /** The wind gives 925 kW in the twelve months from December 2021, and 1,250 kW in all others. The meter has just that. */
    @Test
    void anOperatingYearMayStartInDecember() {
        write("layout.csv", ONE_TURBINE);
        write("mast.csv", records("2020-12-01", 3 * 8760, hour -> (hour / 8760 == 1 ? 8 : 9) + ",270"));
        write("meter.csv", "date,net_mwh\n2021-12-01," + 925 * 8.76 + "\n2022-12-01," + 1250 * 8.76 + "\n");

        assertThat(steady("metered={data: meter.csv, meters: [{column: net_mwh}]}")
                        .number("/metered/0/error_percent"))
                .isCloseTo(0, within(0.05));
    }
}
