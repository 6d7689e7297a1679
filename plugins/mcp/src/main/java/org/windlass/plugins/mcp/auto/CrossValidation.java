package org.windlass.plugins.mcp.auto;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Selection;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Draws;
import org.windlass.stats.Folds;
import org.windlass.stats.Yardstick;

/** One reference's campaign in folds. Each fold is predicted by a fit to all the others. */
final class CrossValidation {
    /**
     * A method that could be fitted to the whole campaign.
     *
     * @param longTermMs the mean speed that this fit gives, which is only for show
     * @param card null if the method predicts no single records, or cannot do without some fold
     */
    record Trial(
            Entrant entrant, double longTermMs, @Nullable Scorecard card) {}

    /** A stratified sample of this many records gives a long-term mean within about 0.005 m/s. */
    private static final double SAMPLE = 20_000;

    /** A year of hours. Neighbouring records share their weather, so more of them would add time and little else. */
    private static final double MOST_PAIRS = 9000;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final McpMethod.Pairing pairing;
    private final WindSeries longTermSample;
    private final @Nullable PowerCurve turbine;
    private final Folds folds;
    private final Column measuredMs;
    private final Yardstick yardstick;
    private final Column longTermWeights;
    private final List<WindSeries> learnt;
    private final List<WindSeries> heldOut;

    CrossValidation(McpMethod.Pairing pairing, @Nullable PowerCurve turbine) {
        this.pairing = pairing;
        this.turbine = turbine;
        Column paired = thinned(pairing.pairedSpeedMs());
        folds = Folds.of(pairing.site().time(), paired);
        measuredMs = pairing.site().speedMs().where(paired::has);
        yardstick = Yardstick.of(turbine, measuredMs.mean());
        longTermWeights = Seasons.of(
                        pairing.longTerm().time(), pairing.longTerm().speedMs())
                .weights();
        longTermSample = sample(pairing.longTerm());
        learnt = IntStream.range(0, folds.count())
                .mapToObj(fold -> folds.without(fold, pairing.site()))
                .toList();
        heldOut = IntStream.range(0, folds.count())
                .mapToObj(fold -> folds.only(fold, pairing.concurrent()))
                .toList();
    }

    /** Steps of the golden ratio keep an even share of every month and every hour of the day. */
    private static Column thinned(Column values) {
        double share = MOST_PAIRS / values.count();
        return values.where(i -> i * GOLDEN - (long) (i * GOLDEN) < share);
    }

    private static WindSeries sample(WindSeries wind) {
        Column draws = Draws.of(wind, Sectors.TWELVE, 0).byRecord();
        double share = SAMPLE / draws.count();
        return new WindSeries(
                wind.heightM(), wind.time(), wind.speedMs().where(i -> draws.get(i) < share), wind.directionDeg());
    }

    Folds folds() {
        return folds;
    }

    /** Throws if the method refuses the whole campaign. Any thread may call it. */
    Trial run(Selection<McpMethod<?>> method) {
        Entrant entrant = Entrant.of(method, pairing, turbine);
        McpMethod.Relation whole = entrant.fit(pairing.site(), pairing.concurrent(), Findings.NONE);
        if (whole.keepsMeasuredRecords()) {
            WindSeries longTerm = whole.predict(pairing.longTerm(), Findings.NONE);
            return new Trial(entrant, Seasons.mean(longTerm.time(), longTerm.speedMs()), null);
        }
        List<Optional<Column>> predictions = IntStream.range(0, folds.count())
                .parallel()
                .mapToObj(fold -> new Problems()
                        .attempt(() -> entrant.fit(learnt.get(fold), pairing.concurrent(), Findings.NONE)
                                .predict(heldOut.get(fold), Findings.NONE)
                                .speedMs()))
                .toList();
        double longTermMs =
                whole.predict(longTermSample, Findings.NONE).speedMs().mean(longTermWeights);
        if (predictions.stream().anyMatch(Optional::isEmpty)) {
            return new Trial(entrant, longTermMs, null);
        }
        Column predictedMs = Column.generate(
                measuredMs.size(),
                i -> measuredMs.has(i)
                        ? predictions.get(folds.foldOf(i)).orElseThrow().get(i)
                        : Double.NaN);
        return new Trial(entrant, longTermMs, Scorecard.of(predictedMs, measuredMs, folds, yardstick));
    }
}
