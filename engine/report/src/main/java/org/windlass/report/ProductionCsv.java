package org.windlass.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.results.Production;
import org.windlass.report.page.CsvText;

/** The farm's power through time, and its tables of energy, as CSV. */
public final class ProductionCsv {
    private ProductionCsv() {}

    /** A record without wind has no row. */
    public static String of(Production production, List<String> turbines) {
        TimedRows csv = new TimedRows("timestamp,gross_kw,after_wakes_kw,net_kw"
                + turbines.stream()
                        .limit(production.turbinesKw().size())
                        .map(name -> "," + CsvText.of(name + " (kW)"))
                        .collect(joining()));
        List<Column> columns = Stream.concat(
                        Stream.of(production.grossKw(), production.afterWakesKw(), production.netKw()),
                        production.turbinesKw().stream())
                .toList();
        for (int i = 0; i < production.time().size(); i++) {
            if (production.netKw().has(i)) {
                csv.row(production.time().startS(i));
                for (Column column : columns) {
                    csv.cell(column.get(i), 10);
                }
            }
        }
        return csv.text();
    }

    public static String of(Table table) {
        StringBuilder csv = new StringBuilder(table.labelHeading());
        table.headings()
                .forEach(heading -> csv.append(',').append(CsvText.of(heading.name() + " (" + heading.unit() + ")")));
        for (Table.Row row : table.rows()) {
            csv.append('\n').append(row.label());
            for (int i = 0; i < row.values().size(); i++) {
                csv.append(',').append(Words.fixed(row.values().get(i), 3));
            }
        }
        return csv.append('\n').toString();
    }
}
