package org.windlass.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Table;
import org.windlass.api.Words;

/** A table of finished text, for the page's template. */
record Grid(String title, List<Cell> headings, List<Row> rows) {
    private static final int MOST_ROWS_SHOWN_OPEN = 24;
    private static final int MOST_COLUMNS_IN_FULL_SIZE = 8;

    record Cell(String text, boolean numeric) {}

    record Row(List<Cell> cells, boolean total) {}

    static Cell text(String text) {
        return new Cell(text, false);
    }

    /** The heading of a column of numbers. */
    static Cell over(String heading) {
        return new Cell(heading, true);
    }

    static Cell number(double value, int decimals) {
        return new Cell(Double.isFinite(value) ? Words.fixed(value, decimals) : "", true);
    }

    static Row row(Cell... cells) {
        return new Row(List.of(cells), false);
    }

    static Row total(Cell... cells) {
        return new Row(List.of(cells), true);
    }

    static Grid of(Table table) {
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
                                                                table.headings()
                                                                        .get(i)
                                                                        .decimals())))
                                        .toList(),
                                false))
                        .toList());
    }

    /** Whether the table needs small type to fit the page. */
    public boolean wide() {
        return headings.size() > MOST_COLUMNS_IN_FULL_SIZE;
    }

    public boolean folded() {
        return rows.size() > MOST_ROWS_SHOWN_OPEN;
    }
}
