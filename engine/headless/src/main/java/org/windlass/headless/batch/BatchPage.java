package org.windlass.headless.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.headless.Product;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.HeadlineCells;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;

/** A batch for people. */
public record BatchPage(Batch batch) {
    private static final int MOST_IN_A_TERMINAL = 40;

    public Product product() {
        Grid table = table();
        Portfolio portfolio = batch.portfolio();
        List<String> lines = new ArrayList<>(
                batch.projects().size() <= MOST_IN_A_TERMINAL
                        ? table.lines()
                        : List.of(Words.count(batch.projects().size(), "project")));
        List<Page.Figure> figures = new ArrayList<>();
        List<Block> summary = new ArrayList<>(List.of(Block.text(verdict())));
        lines.addAll(List.of("", verdict()));
        if (portfolio != null) {
            int decimals = Wording.decimalsFor(portfolio.p50Gwh());
            figures.add(new Page.Figure("P50", Words.fixed(portfolio.p50Gwh(), decimals), "GWh/year"));
            portfolio.exceedance().stream()
                    .limit(2)
                    .forEachOrdered(level -> figures.add(new Page.Figure(
                            "P90 over " + Words.count(level.years(), "year"),
                            Words.fixed(level.p90Gwh(), decimals),
                            "GWh/year")));
            figures.add(new Page.Figure(
                    "Farms", String.valueOf(portfolio.farms()), Words.fixed(portfolio.ratedMw(), 0) + " MW"));
            Grid levels = levels(portfolio, decimals);
            summary.add(levels);
            lines.add("");
            lines.addAll(levels.lines());
        }
        Page page = new Page(
                "Portfolio",
                Words.count(batch.projects().size(), "project"),
                figures,
                summary,
                batch.projects().stream()
                        .flatMap(one -> Stream.ofNullable(one.failure())
                                .map(failure -> one.project() + " failed. " + failure.brief()))
                        .toList(),
                List.of(new Page.Section(
                        "Projects",
                        List.of(Block.text("Each has its report, with its warnings, in the folder projects."), table))),
                batch.engine());
        return new Product("batch", batch, table, page, lines);
    }

    private String verdict() {
        Portfolio portfolio = batch.portfolio();
        long failed = batch.projects().stream()
                .filter(project -> project.result() == null)
                .count();
        String lack = failed == 0 ? "" : " It is INCOMPLETE: " + Words.count(failed, "project") + " failed.";
        return portfolio == null
                ? "There is no portfolio, since no farm has a result."
                : "The portfolio holds " + Words.count(portfolio.farms(), "farm") + ", with a correlation of "
                        + Words.plain(portfolio.correlation()) + " between the errors of any two."
                        + (portfolio.correlation() == 1 ? " So it claims no gain from their diversity." : "") + lack
                        + (batch.set().isEmpty() ? "" : " Throughout, " + String.join(", ", batch.set()) + ".");
    }

    private static Grid levels(Portfolio portfolio, int decimals) {
        return new Grid(
                "The portfolio",
                List.of(
                        Grid.text("Horizon"),
                        Grid.over("P50 (GWh)"),
                        Grid.over("P90 (GWh)"),
                        Grid.over("Uncertainty (%)"),
                        Grid.over("P90 at 0 (GWh)"),
                        Grid.over("P90 at 1 (GWh)")),
                portfolio.exceedance().stream()
                        .map(level -> Grid.row(
                                Grid.text(Words.count(level.years(), "year")),
                                Grid.number(portfolio.p50Gwh(), decimals),
                                Grid.number(level.p90Gwh(), decimals),
                                Grid.number(level.sigmaPercent(), 1),
                                Grid.number(level.independentP90Gwh(), decimals),
                                Grid.number(level.dependentP90Gwh(), decimals)))
                        .toList());
    }

    /** The portfolio is its last row. */
    private Grid table() {
        Portfolio portfolio = batch.portfolio();
        List<Integer> horizons = portfolio == null
                ? List.of()
                : portfolio.exceedance().stream().map(Portfolio.Level::years).toList();
        List<Grid.Cell> headings = new ArrayList<>(List.of(
                Grid.text("Project"), Grid.over("Rated (MW)"), Grid.over("Speed (m/s)"), Grid.over("P50 (GWh)")));
        horizons.forEach(years -> headings.add(Grid.over("P90, " + Words.count(years, "year") + " (GWh)")));
        headings.addAll(List.of(Grid.over("Error (%)"), Grid.over("Warnings"), Grid.text("Failure")));
        List<Grid.Row> rows = new ArrayList<>();
        for (Batch.ProjectResult project : batch.projects()) {
            HeadlineCells headline = new HeadlineCells(project.result(), project.failure());
            List<Grid.Cell> cells = new ArrayList<>(List.of(
                    Grid.text(project.project()),
                    headline.number(Headline::ratedMw, 1),
                    headline.meanSpeed(),
                    headline.number(Headline::p50Gwh, 2)));
            horizons.forEach(years -> cells.add(headline.number(one -> one.p90Gwh(years), 2)));
            cells.addAll(List.of(headline.errorPercent(), headline.warnings(), headline.cause(batch.set())));
            rows.add(new Grid.Row(cells, false));
        }
        if (portfolio != null) {
            Grid.Cell none = Grid.number(null, 0);
            List<Grid.Cell> cells = new ArrayList<>(List.of(
                    Grid.text("Portfolio at a correlation of " + Words.plain(portfolio.correlation())),
                    Grid.number(portfolio.ratedMw(), 1),
                    none,
                    Grid.number(portfolio.p50Gwh(), 2)));
            portfolio.exceedance().forEach(level -> cells.add(Grid.number(level.p90Gwh(), 2)));
            cells.addAll(List.of(none, none, Grid.text(batch.complete() ? "" : "Incomplete")));
            rows.add(new Grid.Row(cells, true));
        }
        return new Grid("All projects", headings, rows);
    }
}
