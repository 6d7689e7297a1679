package org.windlass.report;

import java.time.Instant;
import java.time.LocalDate;

/** A CSV file whose rows start with a time. The JDK's formatting would take longer over it than the calculation. */
final class TimedRows {
    private static final int DAY_S = 86_400;

    private final StringBuilder csv;
    private final String[] timesOfDay = new String[DAY_S];
    private long day = Long.MIN_VALUE;
    private String date = "";

    TimedRows(String header) {
        csv = new StringBuilder(header);
    }

    /** Starts a row, in ISO 8601 and UTC. */
    void row(long epochS) {
        if (Math.floorDiv(epochS, DAY_S) != day) {
            day = Math.floorDiv(epochS, DAY_S);
            date = LocalDate.ofEpochDay(day).toString();
        }
        int second = Math.floorMod(epochS, DAY_S);
        if (timesOfDay[second] == null) {
            timesOfDay[second] = Instant.ofEpochSecond(second).toString().substring(10);
        }
        csv.append('\n').append(date).append(timesOfDay[second]);
    }

    /** With as many decimals as a power of ten has zeros. NaN leaves the cell empty. */
    void cell(double value, int scale) {
        csv.append(',');
        if (!Double.isNaN(value)) {
            long units = Math.round(Math.abs(value) * scale);
            csv.append(value < 0 && units > 0 ? "-" : "").append(units / scale).append('.');
            for (int digit = scale / 10; digit > 0; digit /= 10) {
                csv.append((char) ('0' + units / digit % 10));
            }
        }
    }

    String text() {
        return csv.append('\n').toString();
    }
}
