package org.windlass.core.clean;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.read.Unit;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;

/** A series from which records are taken out step by step, with an account of each step. */
final class Sieve {
    private static final double MOST_USUAL_FLAGGED = 0.25;

    private final TimeAxis time;
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final Map<String, Double> means = new HashMap<>();
    private final Findings findings;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Table.Row> account = new ArrayList<>();

    Sieve(Series series, Findings findings) {
        time = series.time();
        series.channels().forEach(channel -> channels.put(channel.name(), channel));
        this.findings = findings;
    }

    /** What is left. */
    Series series() {
        return new Series(time, List.copyOf(channels.values()));
    }

    List<Mark> marks() {
        return marks;
    }

    boolean fits(QualityRule.Flags flags) {
        return channels.containsKey(flags.channel()) && flags.records().length() <= time.size();
    }

    /** Takes out what a rule flags. */
    void remove(String rule, QualityRule.Flags flags) {
        Column before = requireNonNull(channels.get(flags.channel())).values();
        int count = remove(new Mark(flags.channel(), FlaggedPeriod.Kind.RULE, rule, flags.records()));
        double share = (double) count / before.count();
        String message = "The rule " + rule + " leaves out " + Words.count(count, "record") + " of " + flags.channel()
                + " (" + Words.percent(share) + ").";
        if (share > MOST_USUAL_FLAGGED) {
            findings.warning(message + " Check the sensor's column and unit: what is left may not be typical.");
        } else if (count > 0) {
            findings.info(message);
        }
    }

    /** Returns how many of the records still had a value. */
    int remove(Mark mark) {
        Channel channel = requireNonNull(channels.get(mark.sensor()));
        BitSet gone = new BitSet();
        mark.records().stream().filter(channel.values()::has).forEach(gone::set);
        if (gone.isEmpty()) {
            return 0;
        }
        Channel left = channel.map(column -> without(gone, column));
        channels.put(left.name(), left);
        marks.add(mark.on(gone));
        double before = means.computeIfAbsent(channel.name(), unused -> Means.shown(channel));
        double after = Means.shown(left);
        means.put(channel.name(), after);
        account.add(new Table.Row(
                channel.name() + " (" + Unit.of(channel.measures()).get(0).symbol() + "): " + mark.reason(),
                Column.of(
                        gone.cardinality(),
                        100.0 * gone.cardinality() / time.size(),
                        before,
                        after,
                        channel.measures() == Quantity.DIRECTION ? Directions.wrap(after - before) : after - before)));
        return gone.cardinality();
    }

    private static Column without(BitSet records, Column column) {
        double[] values = column.toArray();
        for (int i = records.nextSetBit(0); i >= 0; i = records.nextSetBit(i + 1)) {
            values[i] = Double.NaN;
        }
        return Column.of(values);
    }

    void report() {
        if (!account.isEmpty()) {
            findings.table(new Table(
                    "What cleaning left out, step by step",
                    "Sensor and reason",
                    List.of(
                            new Table.Heading("Records", "", 0),
                            new Table.Heading("Of the period", "%", 2),
                            new Table.Heading("Mean before", "", 3),
                            new Table.Heading("Mean after", "", 3),
                            new Table.Heading("Change", "", 3)),
                    account));
        }
    }
}
