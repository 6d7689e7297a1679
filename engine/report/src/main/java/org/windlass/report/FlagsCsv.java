package org.windlass.report;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.report.page.CsvText;

/** The periods that cleaning left out or filled, as CSV. It can serve as a cleaning log. */
public final class FlagsCsv {
    private FlagsCsv() {}

    public static String of(List<FlaggedPeriod> periods) {
        Map<String, String> cells = new HashMap<>();
        return periods.stream()
                .map(period -> String.join(
                                ",",
                                cells.computeIfAbsent(period.sensor(), CsvText::of),
                                Instant.ofEpochSecond(period.fromS()).toString(),
                                Instant.ofEpochSecond(period.untilS()).toString(),
                                cells.computeIfAbsent(period.reason(), CsvText::of))
                        + "\n")
                .collect(joining("", "sensor,from,until,reason\n", ""));
    }
}
