package org.windlass.plugins.quality;

import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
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
 * Compares cups at one height, and flags the lower where they disagree, since nearly every fault slows a cup.
 *
 * <p>A record in which either is known to be shadowed is not compared. One without a direction is, because the lower cup is then either shadowed or faulty, unless both can be shadowed at once.
 */
@Extension
public final class PairRule implements QualityRule<PairRule.Options> {
    /** If each cup is the lower in this share of the records, they differ by chance, and to keep the higher would raise the mean. */
    private static final double MOST_BOTH_WAYS = 0.03;

    private static final int LEAST_RECORDS = 100;
    private static final double WEEK_HOURS = 7 * 24;
    private static final double NOTABLE_OFFSET = 0.02;
    private static final double NOTABLE_DRIFT = 0.02;

    public record Options(
            @Option(
                    doc = "Two cups at one height are compared where their mean is at least this.",
                    byDefault = "4",
                    min = 0.5)
            double minSpeedMs,

            @Option(
                    doc = "Two cups disagree in a record if they differ by more than both this and difference_percent.",
                    byDefault = "0.5",
                    min = 0.01)
            double differenceMs,

            @Option(
                    doc =
                            "Two cups disagree in a record if they differ by more than both this share of their mean and difference_ms.",
                    byDefault = "5",
                    min = 0,
                    max = 100)
            double differencePercent,

            @Option(
                    doc = "How far a cup's tower shadow, in which it is not compared, reaches to either side.",
                    byDefault = "30",
                    min = 1,
                    max = 90)
            double shadowHalfWidthDeg) {}

    @Override
    public String id() {
        return "pair";
    }

    @Override
    public String description() {
        return "Flags the lower of two cups at one height where they disagree, and warns of an offset or a drift between them.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Flags> check(Series series, Options options, Findings findings) {
        List<Channel> cups = series.channels(Quantity.SPEED).stream()
                .filter(cup -> !Cups.partners(series, cup).isEmpty())
                .toList();
        if (cups.isEmpty()) {
            findings.info("The pair rule was not run, because no height has two speed sensors.");
        }
        List<Member> members = cups.stream()
                .map(cup -> new Member(cup, Lee.of(series, cup, options.shadowHalfWidthDeg()), new BitSet()))
                .toList();
        for (int a = 0; a < members.size(); a++) {
            for (Member second : members.subList(a + 1, members.size())) {
                if (Cups.level(members.get(a).cup(), second.cup())) {
                    compare(members.get(a), second, series.time(), options, findings);
                }
            }
        }
        return members.stream()
                .map(member -> new Flags(member.cup().name(), member.flagged()))
                .toList();
    }

    /** A cup with a partner, and the flags that it has gathered. */
    private record Member(Channel cup, Lee lee, BitSet flagged) {}

    /** Where one cup of a pair reads low: the single records past the limit, all spells, and the spells of a week or more. */
    private record Lows(BitSet pastLimit, BitSet spells, BitSet lasting) {
        static Lows of(Column shortfall, TimeAxis time) {
            BitSet spells = LowSpells.of(shortfall, time);
            return new Lows(
                    Records.above(shortfall, 1),
                    spells,
                    Records.inRuns(spells, run -> run.length() >= Records.lasting(WEEK_HOURS, time)));
        }

        /** How many records are past the limit outside lasting spells, which each cup may have in its turn. */
        int passing() {
            return Records.without(pastLimit, lasting).cardinality();
        }
    }

    private static void compare(Member first, Member second, TimeAxis time, Options options, Findings findings) {
        Column shortfall = shortfall(first, second, time, options);
        String names = first.cup().name() + " and " + second.cup().name();
        Lows ofFirst = Lows.of(shortfall, time);
        Lows ofSecond = Lows.of(shortfall.map(share -> -share), time);
        int bothWays = Math.min(ofFirst.passing(), ofSecond.passing());
        if (shortfall.count() == 0) {
            findings.info("The pair rule was not run on " + names + ", which share no record in free wind of "
                    + Words.plain(options.minSpeedMs()) + " m/s or more.");
        } else if (shortfall.count() >= LEAST_RECORDS && bothWays > MOST_BOTH_WAYS * shortfall.count()) {
            findings.warning(
                    names
                            + " often disagree, and each is at times the lower, so the pair rule flags neither. If they are cups of one mast, check their boom_deg and heights. If they stand apart, list them under different masts.");
        } else {
            flagLow(first, ofFirst, second, ofSecond, time, findings);
            flagLow(second, ofSecond, first, ofFirst, time, findings);
            Column firstMs = first.cup().values();
            Column secondMs = second.cup().values();
            Column ratio = Records.blanked(
                    Column.generate(time.size(), i -> shortfall.has(i) ? firstMs.get(i) / secondMs.get(i) : Double.NaN),
                    Records.either(ofFirst.spells(), ofSecond.spells()));
            reportAgreement(first.cup().name(), second.cup().name(), ratio, time, findings);
        }
    }

    /** How far the first cup reads under the second, as a share of the limit; NaN where they are not compared. */
    private static Column shortfall(Member first, Member second, TimeAxis time, Options options) {
        BitSet shadowed = Records.either(first.lee().behind(), second.lee().behind());
        if (first.lee().shadow().overlaps(second.lee().shadow(), options.shadowHalfWidthDeg())) {
            shadowed.or(first.lee().blind());
        }
        Column firstMs = first.cup().values();
        Column secondMs = second.cup().values();
        // Gusts average out less in a shorter record.
        double widening = Math.sqrt(Math.max(1, (double) Records.TEN_MINUTES_S / time.stepS()));
        return Column.generate(time.size(), i -> {
            double meanMs = (firstMs.get(i) + secondMs.get(i)) / 2;
            // The last term keeps a difference that lies on the limit inside it.
            double limitMs =
                    widening * Math.max(options.differenceMs(), options.differencePercent() / 100 * meanMs) + 1e-9;
            return meanMs >= options.minSpeedMs() && !shadowed.get(i)
                    ? (secondMs.get(i) - firstMs.get(i)) / limitMs
                    : Double.NaN;
        });
    }

    /** Flags a cup's low records and spells, but no record in which the other is the low one. */
    private static void flagLow(Member low, Lows lows, Member other, Lows ofOther, TimeAxis time, Findings findings) {
        low.flagged().or(lows.pastLimit());
        low.flagged()
                .or(Records.among(
                        Records.without(lows.spells(), ofOther.pastLimit()),
                        low.cup().values()::has));
        List<String> lasting = Records.runs(lows.lasting()).stream()
                .map(run -> "from " + Records.day(run.from(), time) + " to " + Records.day(run.until() - 1, time))
                .toList();
        if (!lasting.isEmpty()) {
            findings.warning(
                    low.cup().name() + " keeps reading below " + other.cup().name() + " " + Words.list(lasting)
                            + ", and is left out then. Check both calibrations: if it is the other that reads high, the mean is now too high.");
        }
    }

    private static void reportAgreement(String first, String second, Column ratio, TimeAxis time, Findings findings) {
        double offset = Quantiles.median(ratio.toArray()) - 1;
        if (ratio.count() >= LEAST_RECORDS && Math.abs(offset) > NOTABLE_OFFSET) {
            findings.warning(
                    first + " reads " + Words.percent(Math.abs(offset)) + (offset > 0 ? " above " : " below ") + second
                            + " in free wind. Their mean may be wrong by half of that. Check their calibrations and heights.");
        }
        NavigableMap<Double, YearMonth> months = new TreeMap<>();
        for (TimeAxis.Span span : time.months()) {
            if (span.count(ratio) >= Math.max(LEAST_RECORDS, Records.lasting(WEEK_HOURS, time))) {
                months.put(Quantiles.median(Records.values(ratio, span.from(), span.until())), span.month());
            }
        }
        if (!months.isEmpty() && months.lastKey() - months.firstKey() > NOTABLE_DRIFT) {
            findings.warning(
                    "The ratio of " + first + " to " + second + " drifts: it is " + Words.fixed(months.firstKey(), 3)
                            + " in " + months.firstEntry().getValue()
                            + " and " + Words.fixed(months.lastKey(), 3) + " in "
                            + months.lastEntry().getValue()
                            + ". One of them may be wearing out, or was changed. Compare them with another height, and correct or exclude the faulty one.");
        }
    }
}
