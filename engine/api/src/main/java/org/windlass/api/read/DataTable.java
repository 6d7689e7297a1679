package org.windlass.api.read;

import java.util.List;
import java.util.function.IntPredicate;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;

/** The rows under a header, of which there may be none. Its methods throw {@code InputException}, with the line, for what they cannot read. */
public interface DataTable {
    List<Heading> headings();

    /** The place of the header. */
    Location header();

    int rows();

    /** The place of a row, counted from 0. */
    Location at(int row);

    /**
     * The one column of this name. If it is not there, the message suggests the nearest.
     *
     * @param namedAt where the user wrote the name
     */
    Heading column(String name, Location namedAt);

    /** The same table with some of its rows. */
    DataTable rowsWhere(IntPredicate kept);

    /** The cells of a column, without quotes or spaces around them. */
    List<String> texts(Heading column);

    /** The numbers of a column as written, with either decimal mark. Empty cells, NaN, #N/A and the like give NaN. */
    Column numbers(Heading column);

    /** Each row's time stamp in seconds since 1970-01-01 UTC, from the column or columns that hold it. */
    Column stampsS(Clock clock);

    /**
     * The numbers of a column that the format requires, as written: a unit in the heading is not applied. Each must be present and within bounds.
     * Check a file's numbers so before they go into values such as {@code Weibull}, whose own checks blame the plugin.
     */
    default Column numbers(String name, double least, double most) {
        Column values = numbers(column(name, header()));
        for (int row = 0; row < values.size(); row++) {
            if (!(values.get(row) >= least && values.get(row) <= most)) {
                throw new InputException(
                        at(row),
                        name + (values.has(row) ? " is " + Words.plain(values.get(row)) + "." : " has no value."),
                        "Write a number from " + Words.plain(least) + " to " + Words.plain(most) + ".");
            }
        }
        return values;
    }
}
