package org.windlass.report.page;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Table;
import org.windlass.api.Words;

/** A table, for a page, a file or a terminal. A {@code detail} is folded away, and is not printed. */
public record Grid(String title, List<Cell> headings, List<Row> rows, boolean detail) implements Block {
    private static final int MOST_ROWS_SHOWN_OPEN = 100;
    private static final int MOST_ROWS_KEPT_TOGETHER = 25;
    private static final int MOST_COLUMNS_IN_FULL_SIZE = 8;
    private static final int LONGEST_IN_A_TERMINAL = 48;

    /** Text, or a number that is shown with some decimals. A heading over numbers is text that counts as numeric. */
    public record Cell(@Nullable String text, double value, int decimals, boolean numeric) {
        public String shown() {
            return text != null ? text : Double.isFinite(value) ? Words.fixed(value, decimals) : "";
        }
    }

    public record Row(List<Cell> cells, boolean total) {}

    /** One column of a table of items. */
    public record Field<T>(Cell heading, Function<T, Cell> cell) {
        public static <T> Field<T> text(String heading, Function<T, String> text) {
            return new Field<>(Grid.text(heading), item -> Grid.text(text.apply(item)));
        }

        public static <T> Field<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
            return new Field<>(over(heading), item -> Grid.number(value.applyAsDouble(item), decimals));
        }
    }

    public Grid(String title, List<Cell> headings, List<Row> rows) {
        this(title, headings, rows, false);
    }

    public static <T> Grid of(String title, List<T> items, List<Field<T>> fields) {
        return new Grid(
                title,
                fields.stream().map(Field::heading).toList(),
                items.stream()
                        .map(item -> new Row(
                                fields.stream()
                                        .map(field -> field.cell().apply(item))
                                        .toList(),
                                false))
                        .toList());
    }

    public Grid asDetail() {
        return new Grid(title, headings, rows, true);
    }

    public static Cell text(String text) {
        return new Cell(text, Double.NaN, 0, false);
    }

    /** A number that a page shows rounded in its own way, so that a column adds up. Files get its value. */
    public static Cell rounded(double value, BigDecimal shown) {
        return new Cell(shown.toPlainString(), value, shown.scale(), true);
    }

    /** The heading of a column of numbers. */
    public static Cell over(String heading) {
        return new Cell(heading, Double.NaN, 0, true);
    }

    /** Null and NaN leave it empty. */
    public static Cell number(@Nullable Double value, int decimals) {
        return number(value == null ? Double.NaN : value.doubleValue(), decimals);
    }

    public static Cell number(double value, int decimals) {
        return new Cell(null, value, decimals, true);
    }

    public static Row row(Cell... cells) {
        return new Row(List.of(cells), false);
    }

    public static Row total(Cell... cells) {
        return new Row(List.of(cells), true);
    }

    public static Grid of(Table table) {
        Stream<Cell> headings = table.headings().stream()
                .map(heading -> over(heading.name() + (heading.unit().isEmpty() ? "" : " (" + heading.unit() + ")")));
        return new Grid(
                table.title(),
                Stream.concat(Stream.of(text(table.labelHeading())), headings).toList(),
                table.rows().stream()
                        .map(row -> new Row(
                                Stream.concat(
                                                Stream.of(text(row.label())),
                                                IntStream.range(0, row.values().size())
                                                        .mapToObj(i -> number(
                                                                row.values().get(i),
                                                                decimals(
                                                                        table.headings()
                                                                                .get(i),
                                                                        row))))
                                        .toList(),
                                false))
                        .toList(),
                table.detail());
    }

    /** A column without a unit may mix quantities, whose rows then name theirs. No vane knows a hundredth of a degree. */
    private static int decimals(Table.Heading heading, Table.Row row) {
        return heading.unit().isEmpty() && row.label().contains(" (deg)")
                ? Math.min(1, heading.decimals())
                : heading.decimals();
    }

    public Grid withoutEmptyColumns() {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column -> rows.isEmpty()
                        || rows.stream()
                                .anyMatch(
                                        row -> !row.cells().get(column).shown().isEmpty()))
                .toArray();
        return new Grid(
                title,
                Arrays.stream(kept).mapToObj(headings::get).toList(),
                rows.stream()
                        .map(row -> new Row(
                                Arrays.stream(kept).mapToObj(row.cells()::get).toList(), row.total()))
                        .toList(),
                detail);
    }

    /** A long table is folded on the screen. */
    @Override
    public String html() {
        StringBuilder html = new StringBuilder(
                detail
                        ? "<details class=\"more\">"
                        : rows.size() > MOST_ROWS_SHOWN_OPEN
                                ? "<details class=\"long\">"
                                : rows.size() > MOST_ROWS_KEPT_TOGETHER
                                        ? "<details open>"
                                        : "<details open class=\"short\">");
        html.append("<summary>").append(Html.escape(title)).append("</summary>\n<div class=\"scroll\">");
        html.append(headings.size() > MOST_COLUMNS_IN_FULL_SIZE ? "<table class=\"wide\">" : "<table>")
                .append("<thead><tr>");
        headings.forEach(cell -> html.append(cell.numeric() ? "<th class=\"n\">" : "<th>")
                .append(Html.escape(cell.shown()))
                .append("</th>"));
        html.append("</tr></thead>\n<tbody>\n");
        for (Row row : rows) {
            html.append(row.total() ? "<tr class=\"total\">" : "<tr>");
            row.cells()
                    .forEach(cell -> html.append(cell.numeric() ? "<td>" : "<td class=\"t\">")
                            .append(Html.escape(cell.shown()))
                            .append("</td>"));
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div></details>\n").toString();
    }

    /** Numbers have three more decimals than the page shows, so that a sum of them holds. */
    public String csv() {
        return Stream.concat(Stream.of(headings), rows.stream().map(Row::cells))
                .map(cells -> cells.stream().map(Grid::csv).collect(joining(",", "", "\n")))
                .collect(joining());
    }

    /** In columns of fixed width. */
    public List<String> lines() {
        List<List<String>> all = Stream.concat(
                        Stream.of(headings), rows.stream().map(Row::cells))
                .map(cells -> cells.stream()
                        .map(cell -> Wording.cut(cell.shown(), LONGEST_IN_A_TERMINAL))
                        .toList())
                .toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> all.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return all.stream()
                .map(cells -> IntStream.range(0, widths.length)
                        .mapToObj(column -> {
                            String gap = " "
                                    .repeat(widths[column] - cells.get(column).length());
                            return headings.get(column).numeric() ? gap + cells.get(column) : cells.get(column) + gap;
                        })
                        .collect(joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String csv(Cell cell) {
        if (cell.text() != null && Double.isNaN(cell.value())) {
            return CsvText.of(cell.text());
        }
        return Double.isFinite(cell.value())
                ? Words.fixed(cell.value(), cell.value() == Math.rint(cell.value()) ? 0 : cell.decimals() + 3)
                : "";
    }
}
