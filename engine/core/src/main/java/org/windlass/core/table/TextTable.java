package org.windlass.core.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.core.text.Suggestions;

/** A table in delimited text. Rows of units, comments, code fences and repeats of the header are not among its rows. */
public final class TextTable implements DataTable {
    private static final int MOST_UNIT_ROWS = 3;

    private final Cells cells;
    private final Location header;
    private final List<Heading> headings;
    private final BodyRows body;
    private final int[] rows;
    private final @Nullable DecimalMark decimalMark;

    /**
     * Finds the table in a text.
     *
     * @param utf8 is not copied
     * @param decimalMark settles numbers that the table leaves ambiguous
     */
    public TextTable(
            byte[] utf8, IntFunction<Location> place, Predicate<Heading> known, @Nullable DecimalMark decimalMark) {
        Header found = Header.find(utf8, known)
                .orElseThrow(() -> new InputException(
                        place.apply(0),
                        "The file has no row of column names, with data below it, in its first "
                                + Header.MOST_LINES_ABOVE + " lines.",
                        "Give each column a name, and separate columns with commas, semicolons or tabs."));
        this.decimalMark = decimalMark;
        header = place.apply(found.line());
        cells = new Cells(utf8, found.bodyFrom(), utf8.length, found.line() + 1, found.separator(), place);
        int unitRows = (int) IntStream.range(0, Math.min(MOST_UNIT_ROWS, cells.rows()))
                .takeWhile(row -> UnitRows.matches(cells.texts(row)))
                .count();
        List<String> names = BodyRows.withoutEmptyTail(found.names());
        headings = IntStream.range(0, names.size())
                .mapToObj(column -> new Heading(column, names.get(column), unitBelow(column, unitRows)))
                .toList();
        body = new BodyRows(cells, found, names, unitRows);
        rows = body.data();
        if (rows.length == 0) {
            throw new InputException(
                    header,
                    "There are no rows of data below the column names.",
                    "Export the file again with its data, or leave it out.");
        }
    }

    private String unitBelow(int column, int unitRows) {
        return IntStream.range(0, unitRows)
                .mapToObj(row -> cells.text(row, column))
                .max(Comparator.comparing(UnitRows::isKnownUnit))
                .orElse("");
    }

    /** Tells of lines that may not have been read as their author meant. */
    public void report(String file, Findings findings) {
        body.report(file, findings);
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public Location header() {
        return header;
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public Location at(int row) {
        return cells.at(rows[row]);
    }

    @Override
    public Heading column(String name, Location namedAt) {
        List<Heading> matches =
                headings.stream().filter(heading -> heading.text().equals(name)).toList();
        if (matches.isEmpty()) {
            matches = headings.stream()
                    .filter(heading -> heading.text().equalsIgnoreCase(name))
                    .toList();
        }
        if (matches.isEmpty()) {
            matches = headings.stream().filter(heading -> heading.isNamed(name)).toList();
        }
        if (matches.size() > 1) {
            throw new InputException(
                    namedAt,
                    header + " has " + matches.size() + " columns named like " + Words.quote(name) + ".",
                    "Give the columns different names in that file, and name one exactly.");
        }
        if (matches.isEmpty()) {
            List<String> names = headings.stream()
                    .map(Heading::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
            throw new InputException(
                    namedAt,
                    "There is no column " + Words.quote(name) + " in " + header + ".",
                    Suggestions.didYouMean(name, names) + "Name one of its columns: " + Words.list(names) + ".");
        }
        return matches.get(0);
    }

    @Override
    public List<String> texts(Heading column) {
        return Arrays.stream(rows)
                .mapToObj(row -> cells.text(row, column.index()))
                .toList();
    }

    @Override
    public Column numbers(Heading column) {
        return NumberColumn.read(cells, rows, column, decimalMark);
    }

    @Override
    public Column stampsS(Clock clock) {
        return StampColumn.read(
                cells, rows, TimeColumns.find(this, cells.texts(rows[0]), clock.columns()), clock, header);
    }
}
