package org.windlass.report;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Table;
import org.windlass.api.results.Production;
import org.windlass.report.page.CsvText;

/** The farm's power through time, and its tables of energy, as CSV. */
public final class ProductionCsv {
    private static final int DAY_S = 86_400;

    private ProductionCsv() {}

    /** A record without wind has no row. */
    public static String of(Production production, List<String> turbines) {
        StringBuilder csv = new StringBuilder("timestamp,gross_kw,after_wakes_kw,net_kw");
        turbines.stream()
                .limit(production.turbinesKw().size())
                .forEach(name -> csv.append(',').append(CsvText.of(name + " (kW)")));
        csv.append('\n');
        List<Column> columns = Stream.concat(
                        Stream.of(production.grossKw(), production.afterWakesKw(), production.netKw()),
                        production.turbinesKw().stream())
                .toList();
        Map<Long, String> times = new HashMap<>();
        long lastDay = Long.MIN_VALUE;
        String date = "";
        for (int i = 0; i < production.time().size(); i++) {
            if (production.netKw().has(i)) {
                long startS = production.time().startS(i);
                if (Math.floorDiv(startS, DAY_S) != lastDay) {
                    lastDay = Math.floorDiv(startS, DAY_S);
                    date = LocalDate.ofEpochDay(lastDay).toString();
                }
                csv.append(date)
                        .append(times.computeIfAbsent(
                                (long) Math.floorMod(startS, DAY_S),
                                second ->
                                        Instant.ofEpochSecond(second).toString().substring(10)));
                for (Column column : columns) {
                    append(csv, column.get(i), 10);
                }
                csv.append('\n');
            }
        }
        return csv.toString();
    }

    public static String of(Table table) {
        StringBuilder csv = new StringBuilder(table.labelHeading());
        table.headings()
                .forEach(heading -> csv.append(',').append(CsvText.of(heading.name() + " (" + heading.unit() + ")")));
        for (Table.Row row : table.rows()) {
            csv.append('\n').append(row.label());
            for (int i = 0; i < row.values().size(); i++) {
                append(csv, row.values().get(i), 1000);
            }
        }
        return csv.append('\n').toString();
    }

    /** With as many decimals as a power of ten has zeros. Formatting would take longer than the calculation. */
    private static void append(StringBuilder csv, double value, int scale) {
        long units = Math.round(Math.abs(value) * scale);
        csv.append(value < 0 && units > 0 ? ",-" : ",").append(units / scale).append('.');
        for (int digit = scale / 10; digit > 0; digit /= 10) {
            csv.append(units / digit % 10);
        }
    }
}
