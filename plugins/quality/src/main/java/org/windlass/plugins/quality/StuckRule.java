package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;

/**
 * Flags the whole of each run of equal values that is too long to be natural, and each {@link DeadVane}.
 *
 * <p>Cups and vanes rest in a calm, and to flag that would raise the mean speed. So calm records do not count towards the length of their run, unless it lasts more than a day. Pressure and humidity stand still for hours, and are never judged.
 */
@Extension
public final class StuckRule implements QualityRule<StuckRule.Options> {
    private static final Set<Quantity> JUDGED = Set.of(Quantity.SPEED, Quantity.DIRECTION, Quantity.TEMPERATURE);

    private static final long LONGEST_CALM_S = 24 * 3600;

    /** A greater reading, like a negative one, is a logger's error code. */
    private static final double GREATEST_WIND_MS = 90;

    public record Options(
            @Option(
                    doc =
                            "How many equal values in a row mark a sensor as stuck. A coarse sensor, which repeats values naturally, gets a longer run.",
                    byDefault = "6",
                    min = 2)
            int run,

            @Option(
                    doc =
                            "A vane that stays within this many degrees for 12 hours of wind, and at least 72 records, is stuck. 0 asks for equal values.",
                    byDefault = "5",
                    min = 0,
                    max = 20)
            double vaneBandDeg) {}

    @Override
    public String id() {
        return "stuck";
    }

    @Override
    public String description() {
        return "Flags runs of equal speed, direction or temperature that neither a calm nor the sensor's resolution explains.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        List<Channel> judged = series.channels().stream()
                .filter(channel -> JUDGED.contains(channel.measures()))
                .toList();
        if (judged.isEmpty()) {
            findings.info("The stuck rule was not run, because there is no sensor of speed, direction or temperature.");
            return List.of();
        }
        List<Channel> witnesses = witnesses(series, options);
        List<Flags> flags = new ArrayList<>();
        List<String> lengthened = new ArrayList<>();
        for (Channel channel : judged) {
            BitSet resting = channel.measures() == Quantity.TEMPERATURE
                    ? new BitSet()
                    : new Witnesses(witnesses, channel.heightM()).below(Cups.CALM_BELOW_MS);
            boolean vane = channel.measures() == Quantity.DIRECTION;
            int run = Math.max(
                    options.run(), vane ? NaturalRepeats.coarseVaneLength(channel.values(), series.time()) : 0);
            Verdict verdict = judge(channel.values(), resting, series.time(), run);
            BitSet stuck = verdict.stuck();
            if (vane) {
                stuck.or(DeadVane.of(channel.values(), resting, series.time(), options.vaneBandDeg(), verdict.run()));
            }
            flags.add(new Flags(channel.name(), stuck));
            if (verdict.run() > options.run()) {
                lengthened.add(verdict.run() + " for " + channel.name());
            }
        }
        if (!lengthened.isEmpty()) {
            findings.info("Sensors that repeat values naturally need more than the usual " + options.run()
                    + " equal values in a row to count as stuck: " + Words.list(lengthened) + ".");
        }
        return flags;
    }

    /** The stuck records of one sensor, and the length of run by which it was judged. */
    private record Verdict(BitSet stuck, int run) {}

    private static Verdict judge(Column values, BitSet resting, TimeAxis time, int leastRun) {
        List<Run> repeats = Run.repeatsOf(values);
        BitSet awake = Records.without(Records.present(values), resting);
        int least = Math.max(leastRun, NaturalRepeats.unlikelyLength(repeats, awake));
        BitSet stuck = new BitSet();
        for (Run run : repeats) {
            boolean outlastsCalm = (long) run.length() * time.stepS() > LONGEST_CALM_S;
            if ((outlastsCalm ? run.length() : run.count(awake)) >= least) {
                stuck.set(run.from(), run.until());
            }
        }
        return new Verdict(stuck, least);
    }

    /** The cups without their error codes, and without the wind that they show while stuck. */
    private static List<Channel> witnesses(Series series, Options options) {
        List<Channel> witnesses = new ArrayList<>();
        for (Channel cup : series.channels(Quantity.SPEED)) {
            Column speedMs = cup.values();
            BitSet stuck =
                    judge(speedMs, new BitSet(), series.time(), options.run()).stuck();
            BitSet incredible =
                    Records.without(Records.present(speedMs), Records.between(speedMs, 0, GREATEST_WIND_MS));
            incredible.or(Records.among(stuck, i -> speedMs.get(i) >= Cups.CALM_BELOW_MS));
            witnesses.add(new Channel(cup.name(), cup.measures(), cup.heightM(), Records.blanked(speedMs, incredible)));
        }
        return witnesses;
    }
}
