package org.windlass.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.report.chart.Picture;
import org.windlass.report.chart.Plot;
import org.windlass.report.chart.Rose;
import org.windlass.report.chart.Timeline;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;

/** The report: a first page that answers the question, a chapter for each stage that has anything to show, and the appendices. */
public final class Report {
    /** The horizon that is shown where there is room for one. */
    public static final int YEARS = 10;

    private static final int MOST_WARNINGS_IN_FRONT = 6;
    private static final int MOST_NOTES_SHOWN = 16;

    private final Results results;
    private final Scenery scenery;
    private final SiteMaps maps;

    private Report(Results results, Scenery scenery) {
        this.results = results;
        this.scenery = scenery;
        maps = new SiteMaps(results, scenery);
    }

    public static Page of(Results results, Scenery scenery) {
        return new Report(results, scenery).page();
    }

    private Page page() {
        Results.Energy energy = results.energy();
        Optional<EnergyChapter> farm = Optional.ofNullable(energy).map(known -> new EnergyChapter(results, known));
        List<Page.Section> sections = Stream.of(
                        chapter("Data, recovery and flags", flags(), Stage.READ, Stage.CLEAN),
                        chapter(
                                "The measured wind",
                                results.masts().stream()
                                        .filter(mast -> !mast.rose().isEmpty())
                                        .map(Rose::of)
                                        .toList(),
                                Stage.STATISTICS),
                        chapter("From the measured heights to the hub", List.of(), Stage.PROFILE),
                        chapter("The long term", List.of(), Stage.LONG_TERM),
                        chapter(
                                "Terrain and flow",
                                Stream.concat(maps.ofTheGround().stream(), TurbineTables.probes(results).stream())
                                        .toList(),
                                Stage.FLOW),
                        chapter(
                                energy == null ? "Air density" : "Energy and wakes",
                                farm.map(one -> one.blocks(maps)).orElse(List.of()),
                                Stage.ENERGY),
                        chapter(
                                "From gross energy to P50",
                                energy == null ? List.of() : new LossChapter(results, energy).blocks(),
                                Stage.LOSSES),
                        chapter("Uncertainty", new UncertaintyChapter(results).blocks(), Stage.UNCERTAINTY),
                        chapter(
                                results.siteConditions().isEmpty() ? "Turbines" : "Turbines and site conditions",
                                TurbineTables.all(results),
                                Stage.SITE_CONDITIONS),
                        chapter("Actual production", MeterChapter.blocks(results), Stage.METERED))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        return new Page(
                energy == null ? "Wind resource assessment" : "Energy yield assessment",
                results.name(),
                Verdict.figures(results),
                List.of(Block.text(Verdict.of(results)), maps.site()),
                warnings(),
                Stream.concat(sections.stream(), Appendices.of(results).stream())
                        .toList(),
                results.provenance().engine());
    }

    /** Those of the site conditions come last, since the energy does not depend on them. */
    private List<String> warnings() {
        List<String> all = results.findings().stream()
                .filter(finding -> finding.level() == Finding.Level.WARNING)
                .sorted(Comparator.comparing((Finding finding) -> finding.stage() == Stage.SITE_CONDITIONS)
                        .thenComparing(finding -> finding.stage().compareTo(Stage.PROFILE) < 0))
                .map(Finding::message)
                .toList();
        return all.size() <= MOST_WARNINGS_IN_FRONT + 1
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_WARNINGS_IN_FRONT),
                                Stream.of((all.size() - MOST_WARNINGS_IN_FRONT)
                                        + " more warnings stand in their chapters. Read them too."))
                        .toList();
    }

    private List<Picture> flags() {
        return scenery.flags().stream()
                .filter(mast -> !mast.periods().isEmpty())
                .map(mast -> Timeline.of(mast.mast(), mast.time(), mast.periods()))
                .toList();
    }

    /** After the report's own blocks come all that the stages gave, whichever plugin made them. The pictures stand together. */
    private Page.Section chapter(String title, List<? extends Block> own, Stage... stages) {
        List<Stage> wanted = List.of(stages);
        Function<Finding.Level, List<String>> messages = level -> results.findings().stream()
                .filter(finding -> wanted.contains(finding.stage()) && finding.level() == level)
                .map(Finding::message)
                .toList();
        List<Grid> tables = results.tables().stream()
                .filter(table -> wanted.contains(table.stage()))
                .map(table -> Grid.of(table.table()))
                .toList();
        List<Block> blocks = new ArrayList<>(
                own.stream().filter(block -> !(block instanceof Grid)).toList());
        // Several masts may have one chart of their reference in common.
        Set<List<Object>> drawn = new HashSet<>();
        results.charts().stream()
                .filter(chart -> wanted.contains(chart.stage()))
                .map(Results.StageChart::chart)
                .filter(chart -> drawn.add(List.of(chart.x(), chart.y(), chart.traces())))
                .forEachOrdered(chart -> blocks.add(Plot.of(chart)));
        blocks.addAll(Block.notes("Warnings", "warnings", messages.apply(Finding.Level.WARNING)));
        List<Grid> grids = Stream.concat(
                        own.stream().filter(Grid.class::isInstance).map(Grid.class::cast), tables.stream())
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
        grids.stream().filter(grid -> !grid.detail()).forEachOrdered(blocks::add);
        List<String> notes = messages.apply(Finding.Level.INFO);
        blocks.addAll(
                notes.size() > MOST_NOTES_SHOWN
                        ? List.of(Block.folded(notes.size() + " notes", notes))
                        : Block.notes("Notes", "notes", notes));
        grids.stream().filter(Grid::detail).forEachOrdered(blocks::add);
        if (blocks.stream().anyMatch(Picture.class::isInstance)) {
            lead(stages[0]).ifPresent(text -> blocks.add(0, Block.text(text)));
        }
        return new Page.Section(title, blocks);
    }

    private static Optional<String> lead(Stage stage) {
        return Optional.ofNullable(
                switch (stage) {
                    case READ ->
                        "Records that a rule or the analyst flags are left out, and no value is changed by that. Recovery counts valid records against all that the period has room for.";
                    case STATISTICS ->
                        "The roses show the wind that the assessment uses. All else is of the campaign's cleaned records. Months are weighted by their length, so that a season which was measured twice does not count twice.";
                    case PROFILE ->
                        "A profile carries the wind from the cups to the hubs. Where there are heights enough, the top one is hidden and each method predicts it. NB is its bias, NRMSE its scatter, and IA its index of agreement.";
                    case LONG_TERM ->
                        "The measured years may have been windier or calmer than usual. A long reference is related to the mast over the time that they share, and carries it to the whole period (measure-correlate-predict, MCP).";
                    case FLOW ->
                        "The flow model carries the wind from the masts to each point. It is surest where the ground is gentle, and like that at the masts.";
                    default -> null;
                });
    }
}
