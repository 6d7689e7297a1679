package org.windlass.report;

import java.util.ArrayList;
import java.util.List;
import org.windlass.api.results.Results;
import org.windlass.report.chart.Bars;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Wording;

/** The way from gross energy to P50. */
record LossChapter(Results results, Results.Energy energy) {
    List<Block> blocks() {
        Waterfall way = Waterfall.of(results, energy, Wording.decimalsFor(energy.grossGwh()) + 1);
        boolean added = results.provenance().options().stream()
                .anyMatch(option -> option.key().equals("loss_combination")
                        && option.value().equals("add"));
        return List.of(
                Block.text(
                        added
                                ? "The losses are added, each as a share of the gross energy."
                                : "Each loss is what it takes after the ones above it."),
                chart(way),
                table(way));
    }

    private Picture chart(Waterfall way) {
        List<Bars.Bar> bars = new ArrayList<>(List.of(new Bars.Bar(
                "Gross", 0, energy.grossGwh(), Palette.GREY, way.grossGwh().toPlainString())));
        for (Waterfall.Step step : way.steps()) {
            bars.add(new Bars.Bar(
                    step.loss().name(),
                    step.leftGwh().doubleValue(),
                    step.leftGwh().add(step.lostGwh()).doubleValue(),
                    Palette.ORANGE,
                    Wording.signed(-step.lostGwh().doubleValue(), step.lostGwh().scale())));
        }
        bars.add(new Bars.Bar(
                "P50", 0, energy.p50Gwh(), Palette.BLUE, way.p50Gwh().toPlainString()));
        return new Picture("The waterfall", Bars.of(bars, "Energy (GWh/year)", 0, 0), List.of(), "", true);
    }

    private Grid table(Waterfall way) {
        double leftGwh = energy.grossGwh();
        List<Grid.Row> rows = new ArrayList<>(List.of(Grid.total(
                Grid.text("Gross"),
                Grid.text(""),
                Grid.text(""),
                Grid.text(""),
                Grid.rounded(leftGwh, way.grossGwh()))));
        for (Waterfall.Step step : way.steps()) {
            leftGwh -= step.loss().gwh();
            rows.add(Grid.row(
                    Grid.text(step.loss().name()),
                    Grid.text(Wording.title(step.loss().category())),
                    Grid.number(step.loss().percent(), 2),
                    Grid.rounded(step.loss().gwh(), step.lostGwh()),
                    Grid.rounded(leftGwh, step.leftGwh())));
        }
        rows.add(Grid.total(
                Grid.text("P50"),
                Grid.text(""),
                Grid.number(Wording.lossPercent(energy.grossGwh(), energy.p50Gwh()), 2),
                Grid.rounded(energy.grossGwh() - energy.p50Gwh(), way.grossGwh().subtract(way.p50Gwh())),
                Grid.rounded(energy.p50Gwh(), way.p50Gwh())));
        return new Grid(
                "Losses",
                List.of(
                        Grid.text("Step"),
                        Grid.text("Category"),
                        Grid.over("Loss (%)"),
                        Grid.over("Loss (GWh/year)"),
                        Grid.over("Left (GWh/year)")),
                rows);
    }
}
