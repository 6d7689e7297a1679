package org.windlass.headless.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.headless.Product;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.HeadlineCells;
import org.windlass.report.chart.Bars;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;

/** A study across sites for people. */
public record SitesPage(AcrossSites study) {
    private static final int MOST_BARS = 60;

    public Product product() {
        Grid table = table();
        List<String> verdicts = Stream.concat(
                        Stream.ofNullable(study.againstMeters()).map(errors -> verdict("the meters", errors)),
                        Stream.ofNullable(study.againstProjects())
                                .map(errors -> verdict("the projects as they stand", errors)))
                .toList();
        String recipe = (study.set().isEmpty() ? "" : "Throughout, " + String.join(", ", study.set()) + ". ")
                + (study.recipe().isEmpty()
                        ? "There is no recipe."
                        : "The recipe is " + String.join(", ", study.recipe()) + ".");
        List<Block> summary = new ArrayList<>(List.of(Block.text(recipe + " " + String.join(" ", verdicts))));
        chart(
                        "P50 against the meters",
                        site -> Optional.ofNullable(site.result()).map(Headline::errorPercent))
                .ifPresent(summary::add);
        chart("P50 against that of the project as it stands", site -> Optional.ofNullable(site.changePercent()))
                .ifPresent(summary::add);
        List<Page.Figure> figures = new ArrayList<>(
                List.of(new Page.Figure("Sites", String.valueOf(study.sites().size()), "")));
        Optional.ofNullable(study.againstMeters())
                .ifPresent(errors -> figures.addAll(List.of(
                        new Page.Figure("Mean error", Words.fixed(errors.meanPercent(), 1), "%"),
                        new Page.Figure("RMS error", Words.fixed(errors.rmsPercent(), 1), "%"),
                        new Page.Figure("Stated uncertainty", Words.fixed(errors.statedPercent(), 1), "%"))));
        Page page = new Page(
                "Study across sites",
                study.recipe().isEmpty()
                        ? "Errors and uncertainty"
                        : "One recipe at " + Words.count(study.sites().size(), "site"),
                figures,
                summary,
                study.sites().stream()
                        .flatMap(site -> Stream.ofNullable(site.failure())
                                .map(failure -> site.project() + " failed. " + failure.brief()))
                        .toList(),
                List.of(new Page.Section(
                        "Errors and uncertainty",
                        List.of(
                                Block.text(
                                        "A positive error means that P50 is too high. Each term is one standard deviation of the energy over "
                                                + Headline.YEARS + " years."),
                                table))),
                study.engine());
        return new Product(
                "sites",
                study,
                table,
                page,
                Stream.of(List.of(recipe, ""), table.lines(), List.of(""), verdicts)
                        .flatMap(List::stream)
                        .toList());
    }

    private static String verdict(String truth, AcrossSites.Errors errors) {
        return "Against " + truth + " at " + Words.count(errors.sites(), "site") + ", P50 is off by "
                + Wording.signed(errors.meanPercent(), 1) + " % in the mean and " + Words.fixed(errors.rmsPercent(), 1)
                + " % RMS. The stated uncertainty is " + Words.fixed(errors.statedPercent(), 1) + " %.";
    }

    private Optional<Picture> chart(String title, Function<AcrossSites.SiteResult, Optional<Double>> error) {
        List<Bars.Bar> bars = study.sites().stream()
                .flatMap(site -> error
                        .apply(site)
                        .map(percent -> new Bars.Bar(
                                site.project(),
                                0,
                                percent,
                                percent < 0 ? Palette.ORANGE : Palette.BLUE,
                                Wording.signed(percent, 1)))
                        .stream())
                .toList();
        return bars.isEmpty() || bars.size() > MOST_BARS
                ? Optional.empty()
                : Optional.of(new Picture(title, Bars.of(bars, "Difference (%)", 0, 0), List.of(), "", true));
    }

    private Grid table() {
        List<String> sources = study.sites().stream()
                .flatMap(site -> Stream.ofNullable(site.result()))
                .flatMap(result -> result.uncertainty().stream().map(Headline.Term::source))
                .distinct()
                .toList();
        List<Grid.Cell> headings = new ArrayList<>(List.of(Grid.text("Project")));
        Stream.concat(
                        Stream.of(
                                "P50 (GWh)",
                                "Speed (m/s)",
                                "Against the project (%)",
                                "Against the meters (%)",
                                "Error (σ)",
                                "Uncertainty (%)"),
                        sources.stream().map(source -> source + " (%)"))
                .forEachOrdered(heading -> headings.add(Grid.over(heading)));
        headings.addAll(List.of(Grid.over("Warnings"), Grid.text("Failure")));
        return new Grid(
                        "All sites",
                        headings,
                        study.sites().stream().map(site -> row(site, sources)).toList())
                .withoutEmptyColumns();
    }

    private Grid.Row row(AcrossSites.SiteResult site, List<String> sources) {
        HeadlineCells headline = new HeadlineCells(site.result(), site.failure());
        List<Grid.Cell> cells = new ArrayList<>(List.of(
                Grid.text(site.project()),
                headline.number(Headline::p50Gwh, 2),
                headline.meanSpeed(),
                Grid.number(site.changePercent(), 1),
                headline.errorPercent(),
                headline.errorSigmas()));
        // Without a layout the terms are of speed, and have no place among those of energy.
        Optional<Headline> farm = Optional.ofNullable(site.result()).filter(one -> one.p50Gwh() != null);
        cells.add(Grid.number(farm.map(Headline::sigmaPercent).orElse(null), 1));
        sources.forEach(source -> cells.add(
                Grid.number(farm.map(one -> one.percentOf(source::equals)).orElse(null), 1)));
        cells.add(headline.warnings());
        cells.add(headline.cause(
                Stream.concat(study.set().stream(), study.recipe().stream()).toList()));
        return new Grid.Row(cells, false);
    }
}
