package org.windlass.headless.audit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.headless.Product;
import org.windlass.report.chart.Bars;
import org.windlass.report.chart.Palette;
import org.windlass.report.chart.Picture;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;

/** The difference between two results for people. */
public record DiffPage(Diff diff) {
    private static final int MOST_IN_A_TERMINAL = 40;

    public Product product() {
        Attribution energy = diff.energy();
        List<String> lines = new ArrayList<>(List.of(diff.name(), ""));
        lines.addAll(
                diff.changes().isEmpty()
                        ? List.of()
                        : changes(MOST_IN_A_TERMINAL).lines());
        if (diff.changes().size() > MOST_IN_A_TERMINAL) {
            lines.add("--json and --out give " + Words.count(diff.changes().size() - MOST_IN_A_TERMINAL, "more change")
                    + ".");
        }
        lines.addAll(List.of(verdict(), ""));
        Grid table = energy == null ? speeds() : stages(energy);
        lines.addAll(table.lines());
        List<Block> summary = new ArrayList<>(List.of(Block.text(verdict())));
        List<Page.Section> sections = new ArrayList<>();
        List<Page.Figure> figures = new ArrayList<>();
        if (energy != null) {
            figures.add(
                    new Page.Figure("P50 before", Words.fixed(energy.before().p50Gwh(), decimals(energy)), "GWh/year"));
            figures.add(
                    new Page.Figure("P50 after", Words.fixed(energy.after().p50Gwh(), decimals(energy)), "GWh/year"));
            figures.add(new Page.Figure(
                    "Change of P50",
                    Wording.signed(energy.after().p50Gwh() - energy.before().p50Gwh(), decimals(energy)),
                    "GWh/year"));
            summary.add(chart(energy));
            Grid losses = grid(
                    "The wakes and the losses, item by item",
                    energy,
                    energy.losses().stream()
                            .filter(part -> part.p50Gwh() != 0)
                            .map(part -> row(part.name(), part, energy, false))
                            .toList());
            List<Block> blocks = new ArrayList<>(List.of(
                    Block.text(
                            "A stage's part is the change in what it makes of the energy that it is given. So a stage whose own inputs are the same may have a small"
                                    + " part too: wakes take less of a stronger wind."),
                    table));
            if (!losses.rows().isEmpty()) {
                blocks.add(losses);
                lines.add("");
                lines.addAll(losses.lines());
            }
            sections.add(new Page.Section("Where the change arises", blocks));
        }
        if (!diff.changes().isEmpty()) {
            sections.add(new Page.Section(
                    "What changed", List.of(changes(diff.changes().size()))));
        }
        sections.add(new Page.Section("The wind", List.of(speeds())));
        return new Product(
                "diff",
                diff,
                table,
                new Page(
                        "Comparison of two results", diff.name(), figures, summary, List.of(), sections, diff.engine()),
                lines);
    }

    private String verdict() {
        if (!diff.changes().isEmpty()) {
            return diff.changes().stream()
                    .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(kind -> kind.getKey() == Change.Kind.ENGINE
                            ? "the engine"
                            : Words.count(kind.getValue(), Words.keyword(kind.getKey())))
                    .collect(joining(", ", "Changed: ", "."));
        }
        Attribution energy = diff.energy();
        boolean moved = energy != null
                && energy.stages().stream()
                        .anyMatch(part -> part.p90Gwh().stream()
                                .anyMatch(gwh ->
                                        Math.abs(gwh) > 1e-6 * energy.before().p50Gwh()));
        return "No input, option or plugin changed."
                + (moved
                        ? " Yet the energy did, so some code was rebuilt under its old version, or a result was edited."
                        : "");
    }

    private Grid changes(int most) {
        return new Grid(
                "Inputs, options and plugins",
                Stream.of("Kind", "Name", "Before", "After").map(Grid::text).toList(),
                diff.changes().stream()
                        .limit(most)
                        .map(change -> Grid.row(
                                Grid.text(Wording.title(change.kind())),
                                Grid.text(change.name()),
                                Grid.text(change.shown(change.before())),
                                Grid.text(change.shown(change.after()))))
                        .toList());
    }

    private Grid speeds() {
        return new Grid(
                "Long-term mean speed",
                List.of(
                        Grid.text("Point"),
                        Grid.over("Before (m/s)"),
                        Grid.over("After (m/s)"),
                        Grid.over("Change (%)")),
                diff.speeds().stream()
                        .map(speed -> Grid.row(
                                Grid.text(speed.point()),
                                Grid.number(speed.beforeMs(), 3),
                                Grid.number(speed.afterMs(), 3),
                                Grid.number(
                                        speed.beforeMs() == null || speed.afterMs() == null
                                                ? null
                                                : 100 * (speed.afterMs() / speed.beforeMs() - 1),
                                        2)))
                        .toList());
    }

    private static Grid stages(Attribution energy) {
        List<Grid.Row> rows = new ArrayList<>(List.of(row("Before", energy.before(), energy, true)));
        energy.stages().forEach(part -> rows.add(row(Wording.title(part.name()), part, energy, false)));
        rows.add(row("After", energy.after(), energy, true));
        return grid("Stage by stage", energy, rows);
    }

    private static Grid grid(String title, Attribution energy, List<Grid.Row> rows) {
        return new Grid(
                title,
                Stream.concat(
                                Stream.of(Grid.text("GWh/year"), Grid.over("P50")),
                                energy.years().stream().map(years -> Grid.over("P90, " + Words.count(years, "year"))))
                        .toList(),
                rows);
    }

    private static Grid.Row row(String label, Attribution.Part part, Attribution energy, boolean total) {
        return new Grid.Row(
                Stream.concat(
                                Stream.of(Grid.text(label)),
                                Stream.concat(Stream.of(part.p50Gwh()), part.p90Gwh().stream())
                                        .map(gwh -> Grid.number(gwh, decimals(energy) + 1)))
                        .toList(),
                total);
    }

    private static Picture chart(Attribution energy) {
        List<Bars.Bar> bars = new ArrayList<>();
        double gwh = energy.before().p50Gwh();
        for (Attribution.Part part : energy.stages().subList(0, energy.stages().size() - 1)) {
            bars.add(new Bars.Bar(
                    Wording.title(part.name()),
                    gwh,
                    gwh + part.p50Gwh(),
                    part.p50Gwh() < 0 ? Palette.ORANGE : Palette.BLUE,
                    Wording.signed(part.p50Gwh(), decimals(energy) + 1)));
            gwh += part.p50Gwh();
        }
        bars.add(new Bars.Bar(
                "In all",
                energy.before().p50Gwh(),
                gwh,
                Palette.INK,
                Wording.signed(gwh - energy.before().p50Gwh(), decimals(energy) + 1)));
        return new Picture(
                "From one P50 to the other",
                Bars.of(bars, "P50 (GWh/year)", energy.before().p50Gwh(), 0),
                List.of(),
                "",
                true);
    }

    private static int decimals(Attribution energy) {
        return Wording.decimalsFor(
                Math.max(energy.before().p50Gwh(), energy.after().p50Gwh()));
    }
}
