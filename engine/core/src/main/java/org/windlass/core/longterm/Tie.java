package org.windlass.core.longterm;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.read.Station;
import org.windlass.io.text.Stamps;

/**
 * A reference that could correct a mast, and what the screening found at the mast's top height.
 *
 * @param stepS that of the pairing
 * @param correlation in that step
 * @param correlations of means over an hour, a day and a month, by their step; NaN where the pairing is coarser
 * @param years of the reference's records that count
 * @param imbalance of the seasons in the shared records; see {@link Histories#imbalance}
 * @param sharedYear the middle of the shared records, in years since the year 0
 * @param roseGap the share of the shared records that would have to change sector to give the long-term rose; NaN with too few
 * @param yearsOffCentre from the middle of the reference's records to the middle of the shared ones
 */
record Tie(
        String name,
        int stepS,
        double correlation,
        NavigableMap<Integer, Double> correlations,
        Lag lag,
        double years,
        double sharedYears,
        boolean allSeasons,
        double imbalance,
        double sharedYear,
        double roseGap,
        double yearsOffCentre,
        double meanMs,
        double windIndex,
        AnnualMeans annual,
        Trend trend,
        Jump step) {
    private static final List<Integer> STEPS_S = List.of(Resampling.HOUR_S, Resampling.DAY_S, TimeAxis.MONTH_S);

    private static final int LEAST_PAIRS = 50;
    private static final int LEAST_FOR_A_ROSE = 300;
    private static final int LEAST_MONTHLY_PAIRS = 6;

    /** Throws if the reference cannot be used at all. */
    static Tie of(Station.Measured mast, WindSeries site, Station.Measured reference) {
        McpMethod.Pairing pairing = Pairings.of(site, reference);
        WindSeries longTerm = pairing.longTerm();
        TimeAxis shared = pairing.site().time();
        Column paired = pairing.pairedSpeedMs();
        if (paired.count() < leastPairs(reference)) {
            throw tooFewPairs(mast, reference, paired.count());
        }
        double correlation = Pairings.correlation(pairing, shared.stepS());
        Lag lag = Lag.scan(pairing);
        if (!(correlation > 0)) {
            throw new InputException(
                    reference.location(),
                    both(mast, reference) + " show no positive correlation.",
                    lag.isNotable() && lag.correlation() > 0.5
                            ? lag.explain(reference.name())
                            : "Check the columns, dates and time zones of both, or choose another reference.");
        }
        NavigableMap<Integer, Double> correlations = new TreeMap<>();
        STEPS_S.forEach(stepS -> correlations.put(stepS, Pairings.correlation(pairing, stepS)));
        Seasons seasons = Seasons.of(longTerm.time(), longTerm.speedMs());
        boolean allSeasons = Seasons.of(shared, paired).complete();
        double meanMs = longTerm.speedMs().mean(seasons.weights());
        AnnualMeans annual = AnnualMeans.of(longTerm);
        double sharedCentreS = centreS(shared, paired);
        return new Tie(
                reference.name(),
                shared.stepS(),
                correlation,
                correlations,
                lag,
                longTerm.time().years(seasons.records()),
                shared.years(paired.count()),
                allSeasons,
                allSeasons ? 0 : Histories.imbalance(shared, paired),
                1970 + sharedCentreS / TimeAxis.YEAR_S,
                allSeasons
                        ? roseGap(rose(pairing.concurrent(), paired), rose(longTerm, longTerm.speedMs()))
                        : Double.NaN,
                (sharedCentreS - centreS(longTerm.time(), longTerm.speedMs())) / TimeAxis.YEAR_S,
                meanMs,
                paired.mean() / meanMs,
                annual,
                Trend.of(annual),
                Jump.of(annual));
    }

    static InputException tooFewPairs(Station.Measured mast, Station.Measured reference, int pairs) {
        return new InputException(
                reference.location(),
                both(mast, reference)
                        + (pairs == 0
                                ? " have no concurrent data: their valid records do not overlap."
                                : " overlap in only " + Words.count(pairs, "record") + ", and " + leastPairs(reference)
                                        + " are needed."),
                "Supply a reference that covers the mast's period, check period on both, or remove the reference. A step of the coarser series counts only if the finer one covers four fifths of it.");
    }

    private static int leastPairs(Station.Measured reference) {
        return reference.series().time().isMonthly() ? LEAST_MONTHLY_PAIRS : LEAST_PAIRS;
    }

    private static String both(Station.Measured mast, Station.Measured reference) {
        return "The mast " + mast.name() + " (" + Stamps.span(mast.series().time()) + ") and the reference "
                + reference.name() + " (" + Stamps.span(reference.series().time()) + ")";
    }

    /** The shares of twelve sectors, in the records where a column has a value. */
    private static Column rose(WindSeries wind, Column counted) {
        double[] counts = new double[Sectors.TWELVE.count()];
        for (int i = 0; i < counted.size(); i++) {
            if (counted.has(i) && wind.directionDeg().has(i)) {
                counts[Sectors.TWELVE.indexOf(wind.directionDeg().get(i))]++;
            }
        }
        double all = Arrays.stream(counts).sum();
        return Column.of(counts).map(count -> all < LEAST_FOR_A_ROSE ? Double.NaN : count / all);
    }

    private static double roseGap(Column one, Column other) {
        return IntStream.range(0, one.size())
                        .mapToDouble(sector -> Math.abs(one.get(sector) - other.get(sector)))
                        .sum()
                / 2;
    }

    private static double centreS(TimeAxis time, Column values) {
        return Column.generate(time.size(), i -> values.has(i) ? (double) time.startS(i) : Double.NaN)
                .mean();
    }

    /** The finest of {@link #STEPS_S} that the pairing reaches. */
    int grade() {
        return requireNonNullElse(correlations.ceilingKey(stepS), TimeAxis.MONTH_S);
    }

    /** Longer means raise r, so two references are compared in the coarser one's step. */
    double correlationBeside(Tie other) {
        double inStep = correlations.getOrDefault(Math.max(grade(), other.grade()), Double.NaN);
        return Double.isNaN(inStep) ? correlation : inStep;
    }

    /** Twelve usable months are a year, although a few records are missing from them. */
    double concurrentYears() {
        return Math.max(sharedYears, allSeasons ? 1 : 0);
    }

    /** How far the long-term speed would be off, as a fraction, if the trend were the reference's own. */
    double trendDrift() {
        return Math.abs(trend.slopeMsAYear() * yearsOffCentre) / meanMs;
    }

    /** The same for the step. */
    double stepDrift() {
        return Math.abs(meanMs / step.levelMs(sharedYear) - 1);
    }
}
