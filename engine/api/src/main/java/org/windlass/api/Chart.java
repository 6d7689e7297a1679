package org.windlass.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A method's own chart for the results and the report. The host chooses the scales and the colours. */
public record Chart(String title, Axis x, Axis y, List<Trace> traces) {
    /**
     * One axis.
     *
     * @param unit empty for a plain number
     * @param labels names for the places 0, 1, 2 and so on of the x axis, in place of numbers; otherwise empty
     */
    public record Axis(String name, String unit, List<String> labels) {
        public Axis {
            requireNonNull(name, "name");
            requireNonNull(unit, "unit");
            labels = List.copyOf(labels);
        }

        public Axis(String name, String unit) {
            this(name, unit, List.of());
        }
    }

    public enum Style {
        LINE,
        DOTS,
        BARS
    }

    /** Points in their order. NaN leaves one out, and breaks a line. Give a few thousand at most, since all go into results.json. */
    public record Trace(String name, Style style, Column x, Column y) {
        public Trace {
            requireNonNull(name, "name");
            requireNonNull(style, "style");
            if (x.size() != y.size()) {
                throw new IllegalArgumentException("The trace " + name + " needs one y for each x");
            }
        }

        /** At the places 0, 1, 2 and so on. */
        public Trace(String name, Style style, Column y) {
            this(name, style, Column.generate(y.size(), place -> place), y);
        }
    }

    public Chart {
        requireNonNull(title, "title");
        requireNonNull(x, "x");
        requireNonNull(y, "y");
        traces = List.copyOf(traces);
    }
}
