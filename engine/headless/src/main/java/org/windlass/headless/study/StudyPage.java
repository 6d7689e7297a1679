package org.windlass.headless.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Words;
import org.windlass.core.project.StudyOptions;
import org.windlass.headless.Product;
import org.windlass.headless.work.Failure;
import org.windlass.headless.work.Headline;
import org.windlass.headless.work.HeadlineCells;
import org.windlass.report.chart.Bars;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;

/** A study for people. */
public record StudyPage(StudyResults study) {
    private static final int MOST_IN_A_TERMINAL = 40;

    public Product product() {
        Grid scenarios = scenarios();
        List<String> lines = new ArrayList<>(List.of(
                study.project().name() + ": " + Words.count(study.scenarios().size(), "scenario"), ""));
        if (study.scenarios().size() <= MOST_IN_A_TERMINAL) {
            lines.addAll(scenarios.lines());
            lines.add("");
        }
        lines.addAll(choices().lines());
        lines.addAll(List.of("", verdict()));
        return new Product("study", study, scenarios, page(scenarios), lines);
    }

    /** The failures, and then the project's own warnings. A level at fault fails every scenario of a grid that has it, and is told once. */
    private List<String> warnings() {
        Map<String, List<String>> labelsByFault = new LinkedHashMap<>();
        for (StudyResults.ScenarioResult scenario : study.scenarios()) {
            Failure failure = scenario.failure();
            if (failure != null) {
                labelsByFault
                        .computeIfAbsent(failure.brief(), unused -> new ArrayList<>())
                        .add(scenario.label());
            }
        }
        List<String> warnings = new ArrayList<>();
        labelsByFault.forEach((fault, labels) -> warnings.add(
                (labels.size() == 1 ? "The scenario " : "The scenarios ") + Words.list(labels) + " failed. " + fault));
        warnings.addAll(study.project().warnings());
        return warnings;
    }

    private Page page(Grid scenarios) {
        Headline own = study.project();
        List<Page.Figure> figures = new ArrayList<>(List.of(
                new Page.Figure(quantity() + " of the project", Words.fixed(value(), decimals()), study.unit()),
                new Page.Figure("Spread of the scenarios", Words.fixed(study.spreadPercent(), 1), "%")));
        Optional.ofNullable(study.statedPercent())
                .ifPresent(percent -> figures.add(new Page.Figure("Stated uncertainty", Words.fixed(percent, 1), "%")));
        figures.add(new Page.Figure(
                "Scenarios", String.valueOf(study.scenarios().size()), failed() == 0 ? "" : failed() + " failed"));
        List<String> added = study.scenarios().stream()
                .flatMap(one -> Stream.ofNullable(one.result()).flatMap(result -> result.warnings().stream()))
                .filter(warning -> !own.warnings().contains(warning))
                .distinct()
                .toList();
        List<Page.Section> sections = new ArrayList<>(List.of(
                new Page.Section("What each choice explains", List.of(Block.text(method()), choices())),
                new Page.Section(
                        "Scenarios",
                        List.of(
                                Block.text(
                                        "study.json holds the overrides with which windlass run gives each scenario's whole report, and its warnings."),
                                scenarios))));
        if (!added.isEmpty()) {
            sections.add(new Page.Section("Further warnings of some scenarios", List.of(Block.list(added))));
        }
        return new Page(
                "Sensitivity study",
                own.name(),
                figures,
                List.of(Block.text(verdict()), tornado()),
                warnings(),
                sections,
                study.engine());
    }

    private String verdict() {
        Double stated = study.statedPercent();
        return (study.set().isEmpty() ? "" : "Throughout, " + String.join(", ", study.set()) + ". ")
                + "The choices spread " + (study.project().p50Gwh() == null ? "the mean speed" : "P50") + " by "
                + Words.fixed(study.spreadPercent(), 1) + " % (one standard deviation)"
                + (stated == null
                        ? "."
                        : ", against a stated uncertainty of " + Words.fixed(stated, 1) + " % over " + Headline.YEARS
                                + " years.")
                + (stated != null && study.spreadPercent() > stated
                        ? " If all of them are defensible, the uncertainty is understated."
                        : "")
                + (failed() == 0 ? "" : " That leaves out " + Words.count(failed(), "scenario") + " that failed.");
    }

    private String method() {
        return (study.design() == StudyOptions.Design.GRID
                        ? "Every combination was run. A choice's effect is the mean over all the others, and its share is that of the variance."
                        : "Each choice was varied alone. Its spread is the standard deviation of its results, with the project's own, and the spreads add as squares.")
                + " Beside each stand the project's terms of uncertainty that are meant to cover it.";
    }

    private Picture tornado() {
        List<Bars.Bar> bars = study.choices().stream()
                .filter(choice -> !choice.levels().isEmpty())
                .map(choice -> {
                    StudyResults.LevelResult lowest = choice.levels().get(0);
                    StudyResults.LevelResult highest =
                            choice.levels().get(choice.levels().size() - 1);
                    return new Bars.Bar(
                            choice.name(),
                            lowest.changePercent(),
                            highest.changePercent(),
                            Palette.BLUE,
                            lowest.label(),
                            highest.label(),
                            choice.levels().stream()
                                    .map(StudyResults.LevelResult::changePercent)
                                    .toList());
                })
                .sorted(Comparator.comparingDouble(bar -> bar.from() - bar.to()))
                .toList();
        return new Picture(
                "How far each choice moves the result",
                Bars.of(
                        bars,
                        "Change of " + (study.project().p50Gwh() == null ? "the mean speed" : "P50") + " (%)",
                        0,
                        requireNonNullElse(study.statedPercent(), 0.0)),
                List.of(),
                "Each dot is one way to make the choice."
                        + (study.statedPercent() == null
                                ? ""
                                : " The shaded band is the stated uncertainty, one standard deviation to each side."),
                true);
    }

    private Grid choices() {
        List<Grid.Row> rows = new ArrayList<>();
        for (StudyResults.ChoiceResult choice : study.choices()) {
            DoubleSummaryStatistics changes = choice.levels().stream()
                    .mapToDouble(StudyResults.LevelResult::changePercent)
                    .summaryStatistics();
            rows.add(Grid.row(
                    Grid.text(choice.name()),
                    Grid.number(changes.getMin(), 1),
                    Grid.number(changes.getMax(), 1),
                    Grid.number(choice.sharePercent(), 0),
                    Grid.number(choice.spreadPercent(), 1),
                    Grid.number(choice.statedPercent(), 1)));
        }
        Grid.Cell none = Grid.number(null, 0);
        if (study.interactionsPercent() != null) {
            rows.add(Grid.row(
                    Grid.text("Their combinations"),
                    none,
                    none,
                    Grid.number(study.interactionsPercent(), 0),
                    none,
                    none));
        }
        rows.add(Grid.total(
                Grid.text("All"),
                none,
                none,
                none,
                Grid.number(study.spreadPercent(), 1),
                Grid.number(study.statedPercent(), 1)));
        return new Grid(
                "The spread, and the stated uncertainty",
                List.of(
                        Grid.text("Choice"),
                        Grid.over("Lowest (%)"),
                        Grid.over("Highest (%)"),
                        Grid.over("Share (%)"),
                        Grid.over("Spread (%)"),
                        Grid.over("Stated (%)")),
                rows);
    }

    /** A grid has a column for each choice. */
    private Grid scenarios() {
        boolean grid = study.design() == StudyOptions.Design.GRID;
        List<String> labels = grid
                ? study.scenarios().get(0).choices().stream()
                        .map(StudyResults.Pick::choice)
                        .toList()
                : List.of("Choice", "Set to");
        List<Grid.Row> rows = new ArrayList<>();
        rows.add(new Grid.Row(
                cells(
                        IntStream.range(0, labels.size()).mapToObj(i -> i == 0 ? "The project" : ""),
                        new HeadlineCells(study.project(), null),
                        0.0,
                        study.set()),
                true));
        for (StudyResults.ScenarioResult one : study.scenarios()) {
            Stream<String> names = one.choices().stream()
                    .flatMap(pick -> grid ? Stream.of(pick.level()) : Stream.of(pick.choice(), pick.level()));
            rows.add(new Grid.Row(
                    cells(names, new HeadlineCells(one.result(), one.failure()), one.changePercent(), one.set()),
                    false));
        }
        Stream<Grid.Cell> numbers = Stream.of(
                        "P50 (GWh)",
                        "Change (%)",
                        "P90, " + Headline.YEARS + " years (GWh)",
                        "Speed (m/s)",
                        "Error (%)",
                        "Error (σ)",
                        "Warnings")
                .map(Grid::over);
        return new Grid(
                        "All scenarios",
                        Stream.of(labels.stream().map(Grid::text), numbers, Stream.of(Grid.text("Failure")))
                                .flatMap(cells -> cells)
                                .toList(),
                        rows)
                .withoutEmptyColumns();
    }

    private List<Grid.Cell> cells(
            Stream<String> labels, HeadlineCells headline, @Nullable Double changePercent, List<String> overrides) {
        return Stream.concat(
                        labels.map(Grid::text),
                        Stream.of(
                                headline.number(Headline::p50Gwh, decimals()),
                                Grid.number(changePercent, 1),
                                headline.number(Headline::p90Gwh, decimals()),
                                headline.meanSpeed(),
                                headline.errorPercent(),
                                headline.errorSigmas(),
                                headline.warnings(),
                                headline.cause(overrides)))
                .toList();
    }

    private long failed() {
        return study.scenarios().stream().filter(one -> one.failure() != null).count();
    }

    private String quantity() {
        return study.project().p50Gwh() == null ? "Mean speed" : "P50";
    }

    private double value() {
        return requireNonNullElse(study.project().p50Gwh(), study.project().meanSpeedMs());
    }

    private int decimals() {
        return study.project().p50Gwh() == null ? 2 : Wording.decimalsFor(value());
    }
}
