package org.windlass.plugins.text;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.Numbers;

/** A layout without column names, as WindFarmer and WAsP export it: perhaps a name, then east and north on a map. */
final class BareLayout {
    /** Smaller numbers could as well be a turbine's number or height. */
    private static final double LEAST_COORDINATE_M = 10_000;

    private static final int ROWS_SEEN = 20;

    private BareLayout() {}

    /** The column of the eastings, if every line has map coordinates there and in the next one. */
    static OptionalInt eastColumn(DataFile file) {
        List<List<String>> rows = Delimited.firstRows(file)
                .filter(cells -> !cells.isEmpty() && !cells.get(0).startsWith("#"))
                .limit(ROWS_SEEN)
                .toList();
        return IntStream.of(0, 1, 2)
                .filter(east -> !rows.isEmpty()
                        && rows.stream()
                                .allMatch(cells -> cells.stream().allMatch(String::isEmpty)
                                        || (isCoordinate(cells, east)
                                                && isCoordinate(cells, east + 1)
                                                && !isCoordinate(cells, east + 2)
                                                && (east == 0 || !isCoordinate(cells, east - 1)))))
                .findFirst();
    }

    /** Whether a line that starts with # has a cell for each column, and so may be the header. */
    static boolean hasCommentLikeItsRows(DataFile file) {
        Map<Boolean, Set<Integer>> widths = Delimited.firstRows(file)
                .filter(cells -> !cells.isEmpty())
                .collect(Collectors.partitioningBy(
                        cells -> cells.get(0).startsWith("#"), Collectors.mapping(List::size, Collectors.toSet())));
        return !Collections.disjoint(requireNonNull(widths.get(true)), requireNonNull(widths.get(false)));
    }

    private static boolean isCoordinate(List<String> cells, int column) {
        return column < cells.size()
                && Numbers.parse(cells.get(column))
                        .filter(number -> Math.abs(number) >= LEAST_COORDINATE_M && Math.abs(number) < 1e8)
                        .isPresent();
    }

    static LayoutReader.Layout read(DataFile file, int east, Findings findings) {
        DataTable table = file.tableWithoutHeader();
        List<Heading> columns = table.headings();
        if (columns.size() < east + 2) {
            throw new InputException(
                    table.at(0),
                    "The columns of this layout cannot be told apart.",
                    "Add a first line with the names id, x_m and y_m.");
        }
        findings.warning(
                "It has no column names, so its columns are taken as " + (east > 0 ? "name, " : "")
                        + "east and north, from column " + Math.max(1, east)
                        + " on. Any others are not read. To settle that, add a first line with names such as id, x_m, y_m, hub_height_m and turbine_type.");
        List<String> names = table.texts(columns.get(Math.max(0, east - 1)));
        Column xs = table.numbers(columns.get(east));
        Column ys = table.numbers(columns.get(east + 1));
        return new LayoutReader.Layout(
                Delimited.eachRow(
                        table,
                        DelimitedLayout.MOST_ROWS,
                        row -> new LayoutReader.Placement(
                                east > 0 ? DelimitedLayout.checked(names.get(row), table.at(row)) : "T" + (row + 1),
                                DelimitedLayout.position(table, xs, ys, row),
                                null,
                                null,
                                table.at(row))),
                null);
    }
}
