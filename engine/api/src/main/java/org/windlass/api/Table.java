package org.windlass.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A method's own table for the results and the report: labelled rows of numbers. The report folds a {@code detail} away. */
public record Table(String title, String labelHeading, List<Heading> headings, List<Row> rows, boolean detail) {
    /**
     * The head of a column of numbers.
     *
     * @param unit empty for a plain number
     * @param decimals how many are worth showing
     */
    public record Heading(String name, String unit, int decimals) {
        public Heading {
            requireNonNull(name, "name");
            requireNonNull(unit, "unit");
        }
    }

    /** One value per heading; NaN leaves the cell empty. */
    public record Row(String label, Column values) {
        public Row {
            requireNonNull(label, "label");
        }
    }

    public Table {
        requireNonNull(title, "title");
        requireNonNull(labelHeading, "labelHeading");
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.values().size() != headings.size()) {
                throw new IllegalArgumentException("Row " + row.label() + " needs one value per heading");
            }
        }
    }

    public Table(String title, String labelHeading, List<Heading> headings, List<Row> rows) {
        this(title, labelHeading, headings, rows, false);
    }

    public Table asDetail() {
        return new Table(title, labelHeading, headings, rows, true);
    }
}
