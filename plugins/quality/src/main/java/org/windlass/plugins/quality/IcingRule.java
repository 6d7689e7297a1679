package org.windlass.plugins.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;

/**
 * Flags frozen vanes, and the cups that ice stops or slows.
 *
 * <p>A spell of ice is a time with a {@link FrozenVane} or a {@link FrozenCup}. Ice slows a cup long before it stops it, so within a spell a cup is flagged for twelve hours around each sign of ice on it. Cups that are slowed alike show no sign, so all are flagged where most show ice or all vanes are frozen. The limits of temperature and deviation are the defaults of Continuum.
 */
@Extension
public final class IcingRule implements QualityRule<IcingRule.Options> {

    private static final double SLOWED_HOURS = 12;
    private static final double HEAVY_ICE_HOURS = 3;

    public record Options(
            @Option(doc = "Ice can form at this temperature and below.", byDefault = "1.1", min = -50, max = 10)
            double maxTemperatureC,

            @Option(doc = "A vane with a standard deviation up to this stands still.", byDefault = "1", min = 0)
            double vaneSdDeg,

            @Option(doc = "A cup with a standard deviation up to this stands still.", byDefault = "0.01", min = 0)
            double cupSdMs,

            @Option(
                    doc = "How long before and after the ice a sensor is flagged too.",
                    byDefault = "1",
                    min = 0,
                    max = 48)
            double paddingHours,

            @Option(
                    doc = "Whether to flag every cup throughout each spell of ice, even if only a vane shows it.",
                    byDefault = "false")
            boolean allCups,

            @Option(
                    doc =
                            "The columns of heated cups and of lidars, which are flagged only if they show ice themselves.",
                    byDefault = "[]")
            List<String> heated) {
        public Options {
            heated = List.copyOf(heated);
        }
    }

    @Override
    public String id() {
        return "icing";
    }

    @Override
    public String description() {
        return "Flags vanes that stand still in frost and wind, and cups that ice stops or slows.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        TimeAxis time = series.time();
        List<Channel> vanes = series.channels(Quantity.DIRECTION);
        List<Channel> cups = series.channels(Quantity.SPEED);
        if (series.channels(Quantity.TEMPERATURE).stream()
                .allMatch(air -> air.values().count() == 0)) {
            return notRun("there is no temperature", findings);
        }
        if (vanes.isEmpty() && cups.isEmpty()) {
            return notRun("there is no cup or vane", findings);
        }
        if (time.stepS() > Records.HOUR_S) {
            return notRun("records of more than an hour do not show a sensor standing still", findings);
        }
        List<FrozenVane> vaneSigns = vanes.stream()
                .map(vane -> FrozenVane.of(
                        series, vane, Frost.at(series, vane, options.maxTemperatureC()), options.vaneSdDeg()))
                .toList();
        List<FrozenCup> cupSigns = cups.stream()
                .map(cup ->
                        FrozenCup.of(series, cup, Frost.at(series, cup, options.maxTemperatureC()), options.cupSdMs()))
                .toList();
        BitSet frozenVane = union(vaneSigns, FrozenVane::frozen);
        BitSet stoppedCup = union(cupSigns, FrozenCup::stopped);
        // Stopped cups show no wind, so a vane that stands still beside them is frozen too.
        List<BitSet> icedVanes = vaneSigns.stream()
                .map(signs -> Records.padded(
                        Records.either(signs.frozen(), Records.inRuns(signs.still(), run -> run.count(stoppedCup) > 0)),
                        options.paddingHours(),
                        time))
                .toList();
        BitSet certain = Records.either(
                union(icedVanes, Function.identity()), Records.padded(stoppedCup, options.paddingHours(), time));
        BitSet spells = Records.inRuns(
                Records.either(certain, union(cupSigns, FrozenCup::lagging)), run -> run.count(certain) > 0);
        List<BitSet> icedCups = cupSigns.stream()
                .map(signs -> {
                    BitSet shown = Records.either(signs.stopped(), Records.both(signs.lagging(), spells));
                    BitSet iced = Records.both(
                            spells, Records.padded(shown, Math.max(SLOWED_HOURS, options.paddingHours()), time));
                    iced.or(Records.padded(Records.both(signs.resting(), frozenVane), options.paddingHours(), time));
                    return iced;
                })
                .toList();
        BitSet heavy = Records.padded(allFrozen(vaneSigns, time), SLOWED_HOURS, time);
        BitSet general =
                options.allCups() ? spells : Records.among(spells, i -> heavy.get(i) || mostIced(cups, icedCups, i));

        List<Flags> flags = new ArrayList<>();
        for (int v = 0; v < vanes.size(); v++) {
            flags.add(flags(vanes.get(v), icedVanes.get(v)));
        }
        List<String> inferred = new ArrayList<>();
        for (int c = 0; c < cups.size(); c++) {
            Channel cup = cups.get(c);
            Flags own = flags(cup, icedCups.get(c));
            Flags all =
                    options.heated().contains(cup.name()) ? own : flags(cup, Records.either(own.records(), general));
            if (!all.equals(own)) {
                inferred.add(cup.name());
            }
            flags.add(all);
        }
        if (!inferred.isEmpty()) {
            findings.assumption("Ice on other sensors is taken to have slowed " + Words.list(inferred)
                    + " too. List those that stay free of ice under heated, on the rule icing.");
        }
        int unchecked = Records.among(
                        Records.without(frozenVane, general),
                        i -> cups.stream().anyMatch(cup -> cup.values().has(i)))
                .cardinality();
        if (unchecked > 0) {
            findings.info(
                    "Cups keep turning in " + Words.count(unchecked, "record")
                            + " with a frozen vane. If ice slowed them all alike, the mean is too low; all_cups: true on the rule icing leaves them out.");
        }
        return flags;
    }

    private static List<Flags> notRun(String reason, Findings findings) {
        findings.info("The icing rule was not run, because " + reason + ".");
        return List.of();
    }

    /** When two or more vanes, and all that there are, stay frozen for hours. One alone may have another fault. */
    private static BitSet allFrozen(List<FrozenVane> vanes, TimeAxis time) {
        if (vanes.size() < 2) {
            return new BitSet();
        }
        BitSet all =
                vanes.stream().map(FrozenVane::frozen).reduce(Records::both).orElseThrow();
        return Records.inRuns(all, run -> run.length() >= Records.lasting(HEAVY_ICE_HOURS, time));
    }

    private static boolean mostIced(List<Channel> cups, List<BitSet> iced, int record) {
        int lead = 0;
        for (int c = 0; c < cups.size(); c++) {
            if (cups.get(c).values().has(record)) {
                lead += iced.get(c).get(record) ? 1 : -1;
            }
        }
        return lead > 0;
    }

    private static <T> BitSet union(List<T> items, Function<T, BitSet> records) {
        return items.stream().map(records).reduce(new BitSet(), Records::either);
    }

    private static Flags flags(Channel sensor, BitSet records) {
        return new Flags(sensor.name(), Records.among(records, sensor.values()::has));
    }
}
