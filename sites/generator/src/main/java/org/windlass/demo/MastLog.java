package org.windlass.demo;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a logger wrote, by its own clock. Columns stand in the order in which they were first filled. */
final class MastLog {
    /** What the logger writes for a failed reading. */
    static final double NO_READING = -999;

    private final LocalDateTime start;
    private final int records;
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final BitSet lost = new BitSet();

    /** A time by the logger's clock that includes {@code from} and excludes {@code until}. */
    record Span(LocalDateTime from, LocalDateTime until) {
        static Span of(String from, String until) {
            return new Span(LocalDateTime.parse(from), LocalDateTime.parse(until));
        }
    }

    /** Takes the readings of one record. */
    interface Row {
        void put(String column, int decimals, double value);
    }

    private static final class Channel {
        final int decimals;
        final double[] values;

        Channel(int decimals, int records) {
            this.decimals = decimals;
            values = new double[records];
        }
    }

    MastLog(LocalDateTime start, int records) {
        this.start = start;
        this.records = records;
    }

    Row row(int record) {
        return (column, decimals, value) ->
                channels.computeIfAbsent(column, name -> new Channel(decimals, records)).values[record] = value;
    }

    void overwrite(Span span, double value, String... columns) {
        for (String column : columns) {
            Arrays.fill(values(column), record(span.from()), record(span.until()), value);
        }
    }

    /** Repeats the span's first reading to its end. */
    void freeze(Span span, String column) {
        overwrite(span, values(column)[record(span.from())], column);
    }

    /** Leaves the span's rows out of the file. */
    void lose(Span span) {
        lost.set(record(span.from()), record(span.until()));
    }

    String csv() {
        StringBuilder csv = new StringBuilder("timestamp," + String.join(",", channels.keySet()) + "\n");
        for (int record = lost.nextClearBit(0); record < records; record = lost.nextClearBit(record + 1)) {
            csv.append(Text.stamp(start.plusMinutes((long) record * Timeline.STEP_MINUTES)));
            for (Channel channel : channels.values()) {
                double value = channel.values[record];
                csv.append(',').append(Text.fixed(value, value == NO_READING ? 0 : channel.decimals));
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    private double[] values(String column) {
        return requireNonNull(channels.get(column), column).values;
    }

    private int record(LocalDateTime time) {
        return Timeline.step(time) - Timeline.step(start);
    }
}
