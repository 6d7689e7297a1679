package org.windlass.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import org.windlass.api.Words;
import org.windlass.api.results.MeterCheck;
import org.windlass.api.results.Results;
import org.windlass.report.chart.Bars;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** P50 against the farm's real production. */
final class MeterChapter {
    private MeterChapter() {}

    static List<Block> blocks(Results results) {
        if (results.metered().isEmpty()) {
            return List.of();
        }
        MeterCheck first = results.metered().get(0);
        int decimals = Wording.decimalsFor(first.p50Gwh());
        BiFunction<String, Double, Bars.Bar> bar = (name, gwh) -> new Bars.Bar(
                name, 0, gwh, name.equals("P50") ? Palette.BLUE : Palette.GREY, Words.fixed(gwh, decimals));
        return List.of(
                Block.text(
                        "The metered energy is taken to the wind and the availability of the long term. A positive error means that P50 is too high."),
                new Picture(
                        requireNonNullElse(first.turbine(), "The farm") + " against its meter",
                        Bars.narrow(
                                List.of(
                                        bar.apply("As metered", first.meteredGwh()),
                                        bar.apply("In the long term", first.normalisedGwh()),
                                        bar.apply("P50", first.p50Gwh())),
                                "Energy (GWh/year)"),
                        List.of(),
                        "",
                        false),
                Grid.of(
                        "P50 against the meters",
                        results.metered(),
                        List.of(
                                Grid.Field.text("Meter", one -> requireNonNullElse(one.turbine(), "Farm")),
                                Grid.Field.number("Months", 0, MeterCheck::months),
                                Grid.Field.number("Metered (GWh/year)", decimals, MeterCheck::meteredGwh),
                                Grid.Field.number("Long term (GWh/year)", decimals, MeterCheck::normalisedGwh),
                                Grid.Field.number("P50 (GWh/year)", decimals, MeterCheck::p50Gwh),
                                Grid.Field.number("Error (%)", 1, MeterCheck::errorPercent),
                                Grid.Field.number(
                                        "Error (σ)", 2, one -> requireNonNullElse(one.errorSigmas(), Double.NaN)),
                                Grid.Field.number("r²", 2, one -> requireNonNullElse(one.rSquared(), Double.NaN)))));
    }
}
