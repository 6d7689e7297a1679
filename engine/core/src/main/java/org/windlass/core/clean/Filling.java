package org.windlass.core.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.project.Fill;
import org.windlass.core.read.Station;
import org.windlass.core.series.SensorNames;
import org.windlass.io.text.Stamps;

/** Fills gaps from other sensors. Only measured values serve, to fit a relation or to fill from. */
public final class Filling {
    private static final int LEAST_PAIRS = 100;
    private static final double LEAST_USUAL_CORRELATION = 0.85;
    private static final double MOST_USUAL_FILLED = 0.1;

    private final Station.Measured measured;
    private final List<Channel> channels;
    private final List<Mark> marks;
    private final List<Table.Row> account = new ArrayList<>();
    private final Findings findings;

    private Filling(Cleaned mast, Findings findings) {
        measured = mast.station();
        channels = new ArrayList<>(measured.series().channels());
        marks = new ArrayList<>(mast.marks());
        this.findings = findings;
    }

    /** {@code masts} are all that have a series, cleaned and not filled. */
    public static Cleaned fill(Cleaned mast, List<Fill> fills, List<Station.Measured> masts, Findings findings) {
        Filling filling = new Filling(mast, findings);
        Problems problems = new Problems();
        problems.attemptEach(fills, fill -> filling.fill(fill, sourceOf(fill, mast.station(), masts)))
                .forEach(filling.marks::add);
        problems.throwIfAny();
        if (!fills.isEmpty()) {
            findings.table(new Table(
                    "Filled records",
                    "Sensor and source",
                    List.of(
                            new Table.Heading("Records", "", 0),
                            new Table.Heading("Of the period", "%", 2),
                            new Table.Heading("Shared records", "", 0),
                            new Table.Heading("r", "", 3),
                            new Table.Heading("Mean before", "", 3),
                            new Table.Heading("Mean after", "", 3)),
                    filling.account));
        }
        return new Cleaned(
                mast.station().with(new Series(mast.station().series().time(), filling.channels)), filling.marks);
    }

    private static Station.Measured sourceOf(Fill fill, Station.Measured own, List<Station.Measured> masts) {
        return fill.mast() == null
                ? own
                : masts.stream()
                        .filter(mast -> mast.name().equalsIgnoreCase(fill.mast()))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                fill.location(),
                                "There is no mast " + Words.quote(String.valueOf(fill.mast())) + " with a series.",
                                "Name one of "
                                        + Words.list(masts.stream()
                                                .map(Station::name)
                                                .toList()) + "."));
    }

    private Mark fill(Fill fill, Station.Measured other) {
        Channel target = one(fill.sensor(), measured.series(), fill);
        Channel source = one(fill.from(), other.series(), fill);
        String from = source.name() + (other.name().equals(measured.name()) ? "" : " of " + other.name());
        if (target.measures() != source.measures() || from.equals(target.name())) {
            throw new InputException(
                    fill.location(),
                    target.name() + " cannot be filled from " + from + ".",
                    "Name another sensor of " + Words.keyword(target.measures()) + ".");
        }
        Column known = aligned(source.values(), other.series().time(), fill);
        int[] pairs = IntStream.range(0, known.size())
                .filter(i -> known.has(i) && target.values().has(i))
                .toArray();
        if (pairs.length < LEAST_PAIRS) {
            throw new InputException(
                    fill.location(),
                    target.name() + " and " + from + " share " + Words.count(pairs.length, "valid record") + ", and "
                            + LEAST_PAIRS + " are needed.",
                    "Fill from another sensor.");
        }
        FillRelation relation = new FillRelation(
                target.measures(),
                target.values(),
                known,
                aligned(
                        other.series().directionNear(source.heightM()),
                        other.series().time(),
                        fill),
                pairs);
        int index = measured.series().channels().indexOf(target);
        Channel before = channels.get(index);
        Column values = Column.generate(
                known.size(),
                i -> before.values().has(i) || !known.has(i) ? before.values().get(i) : relation.predict(i));
        Map<Statistic, Column> statistics = new EnumMap<>(before.statistics());
        statistics.put(Statistic.MEAN, values);
        channels.set(
                index, new Channel(before.name(), before.measures(), before.heightM(), before.boomDeg(), statistics));
        BitSet filled = new BitSet();
        IntStream.range(0, values.size())
                .filter(i -> values.has(i) && !before.values().has(i))
                .forEach(filled::set);
        report(
                before,
                channels.get(index),
                from,
                pairs.length,
                target.measures() == Quantity.DIRECTION
                        ? Double.NaN
                        : new PearsonsCorrelation()
                                .correlation(
                                        Arrays.stream(pairs)
                                                .mapToDouble(known::get)
                                                .toArray(),
                                        Arrays.stream(pairs)
                                                .mapToDouble(target.values()::get)
                                                .toArray()));
        return new Mark(target.name(), FlaggedPeriod.Kind.FILLED, "filled from " + from, filled);
    }

    private void report(Channel before, Channel after, String from, int pairs, double correlation) {
        int count = after.values().count() - before.values().count();
        double share = (double) count / after.values().count();
        account.add(new Table.Row(
                after.name() + " from " + from,
                Column.of(
                        count,
                        100.0 * count / after.values().size(),
                        pairs,
                        correlation,
                        Means.shown(before),
                        Means.shown(after))));
        String message = Words.count(count, "record") + " of " + after.name() + " (" + Words.percent(share)
                + ") are filled from " + from + ".";
        if (count > 0 && correlation < LEAST_USUAL_CORRELATION) {
            findings.warning(message + " The two correlate poorly (r = " + Words.fixed(correlation, 2)
                    + "), so the filled values may be far off.");
        } else if (share > MOST_USUAL_FILLED) {
            findings.warning(message + " They count as measured in the uncertainty: add a term for them.");
        } else {
            findings.info(message);
        }
    }

    /** A column of another mast on this one's time axis. */
    private Column aligned(Column values, TimeAxis other, Fill fill) {
        TimeAxis time = measured.series().time();
        if (other.stepS() != time.stepS() || (time.firstS() - other.firstS()) % time.stepS() != 0) {
            throw new InputException(
                    fill.location(),
                    "The two masts' records do not cover the same intervals: their steps are "
                            + Stamps.step(time.stepS()) + " and " + Stamps.step(other.stepS())
                            + ", or their clocks differ.",
                    "Fill from a mast with the same step, or name the other one as a reference.");
        }
        long shift = (time.firstS() - other.firstS()) / time.stepS();
        return Column.generate(
                time.size(),
                i -> i + shift >= 0 && i + shift < other.size() ? values.get((int) (i + shift)) : Double.NaN);
    }

    private static Channel one(String name, Series series, Fill fill) {
        List<Channel> found = SensorNames.find(name, series, fill.location());
        return found.stream()
                .filter(channel -> found.size() == 1 || channel.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        fill.location(),
                        Words.quote(name) + " stands for " + found.size() + " sensors.",
                        "Name one of "
                                + Words.list(found.stream().map(Channel::name).toList()) + "."));
    }
}
