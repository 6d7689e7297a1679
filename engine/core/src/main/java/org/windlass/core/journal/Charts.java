package org.windlass.core.journal;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Table;

/** Charts of a table's numbers. */
public final class Charts {
    private Charts() {}

    /** A trace for each column, along the table's rows. Its columns have one unit. */
    public static Chart of(Table table, String quantity, Chart.Style style, UnaryOperator<String> label) {
        return new Chart(
                table.title(),
                new Chart.Axis(
                        table.labelHeading(),
                        "",
                        table.rows().stream().map(Table.Row::label).map(label).toList()),
                new Chart.Axis(quantity, table.headings().get(0).unit()),
                IntStream.range(0, table.headings().size())
                        .mapToObj(column -> new Chart.Trace(
                                table.headings().get(column).name(),
                                style,
                                Column.generate(
                                        table.rows().size(),
                                        row -> table.rows().get(row).values().get(column))))
                        .toList());
    }
}
