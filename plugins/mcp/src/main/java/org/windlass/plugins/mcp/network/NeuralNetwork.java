package org.windlass.plugins.mcp.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Table;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.Deck;
import org.windlass.plugins.mcp.pairs.Draws;
import org.windlass.plugins.mcp.pairs.Groups;
import org.windlass.plugins.mcp.pairs.Moments;
import org.windlass.plugins.mcp.pairs.Pairs;
import org.windlass.plugins.mcp.pairs.SectorFits;
import org.windlass.plugins.mcp.pairs.SectorMethod;
import org.windlass.plugins.mcp.pairs.SectorOptions;
import org.windlass.plugins.mcp.pairs.Synthesis;
import org.windlass.plugins.mcp.pairs.Veer;

/**
 * A small network from the {@link Features} of a reference's record to the site's speed, and the sine and cosine of the
 * veer. It learns what a straight line leaves over, and the line alone carries on above the campaign's speeds. Residuals
 * are added from the same sector and speed bin. The design is Windlass's own.
 */
@Extension
public final class NeuralNetwork implements SectorMethod<NeuralNetwork.Options> {
    public record Options(
            @Option(
                    doc =
                            "How many networks are trained from different starts and averaged. One alone leaves about 0.1 % of noise in the energy.",
                    byDefault = "12",
                    min = 1,
                    max = 50)
            int networks,

            @Option(
                    doc =
                            "The number of sectors of the reference's direction, each with its own residuals. The networks serve all sectors.",
                    byDefault = "12",
                    min = 1,
                    max = 36)
            int sectors,

            @Option(doc = SectorOptions.SEED, byDefault = "1")
            int seed)
            implements Seeded {}

    private static final int LEAST_PAIRS = 200;

    /** Fewer would have the network guess at whole seasons. A fit that leaves one month out still has enough. */
    private static final int LEAST_MONTHS = 10;

    private static final List<Table.Heading> HEADINGS = List.of(
            new Table.Heading("Pairs", "", 0),
            new Table.Heading("Correlation of the network", "", 3),
            new Table.Heading("Veer", "°", 1));

    /** The network's speed is in standard deviations of the site's, about the least-squares line. */
    private record Scale(Moments moments) {
        double lineMs(double referenceMs) {
            return moments.meanY() + moments.sxy() / moments.sxx() * (referenceMs - moments.meanX());
        }

        double unitMs() {
            return Math.sqrt(moments.syy() / moments.count());
        }
    }

    private record Learnt(
            List<Network> networks,
            Features features,
            Scale scale,
            List<SectorFits.Fit<Deck>> residuals,
            boolean turns,
            Synthesis synthesis)
            implements Relation {
        @Override
        public WindSeries predict(WindSeries reference, Findings findings) {
            Ensemble own = new Ensemble(networks);
            double[] input = new double[Features.COUNT];
            double unitMs = scale.unitMs();
            Draws draws = synthesis.drawsFor(reference);
            return synthesis.predict(
                    draws,
                    (k, outcome) -> {
                        double referenceMs = draws.referenceMs(k);
                        features.fill(reference, draws.record(k), input);
                        own.activate(input);
                        outcome.set(
                                scale.lineMs(referenceMs)
                                        + unitMs * own.output(0)
                                        + residuals.get(draws.group(k)).fitted().at(referenceMs, draws.number(k)),
                                turns && referenceMs > Veer.USUAL.leastReferenceMs()
                                        ? Math.toDegrees(FastMath.atan2(own.output(1), own.output(2)))
                                        : Double.NaN);
                    },
                    findings);
        }
    }

    @Override
    public String id() {
        return "neural-network";
    }

    @Override
    public String description() {
        return "A small network of the reference's speed and direction, the hour and the season, with residuals.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, Options options, Dealer dealer, Findings findings) {
        Groups groups = new Groups(dealer.sectors(), site, reference);
        Pairs pairs = groups.all();
        Moments moments = groups.moments();
        SectorFits.requireRise(moments);
        if (pairs.size() < LEAST_PAIRS) {
            throw new InputException(
                    "The neural network needs " + LEAST_PAIRS + " concurrent records, but site and reference have "
                            + pairs.size() + ".",
                    "Choose another method under mcp, such as auto.");
        }

        Scale scale = new Scale(moments);
        double unitMs = scale.unitMs();

        Features features = new Features(
                moments.meanX(),
                Math.sqrt(moments.sxx() / moments.count()),
                pairs.mostReferenceMs(),
                isSeasonal(site.time(), pairs));
        Column turns = Column.generate(pairs.size(), pair -> Math.toRadians(Veer.USUAL.turnDeg(pairs, pair)));
        Column sines = turns.map(Math::sin);
        Column cosines = turns.map(Math::cos);
        Training.Samples samples = (pair, input, targets) -> {
            features.fill(reference, pairs.record(pair), input);
            targets[0] = (pairs.siteMs(pair) - scale.lineMs(pairs.referenceMs(pair))) / unitMs;
            targets[1] = sines.get(pair);
            targets[2] = cosines.get(pair);
        };
        List<Network> networks = new SplittableRandom(options.seed())
                .longs(options.networks())
                .mapToObj(seed -> new Training(samples, pairs.size(), seed).run())
                .toList();
        double[] fittedMs = fittedMs(new Ensemble(networks), features, scale, pairs, reference);
        List<SectorFits.Fit<Deck>> residuals = SectorFits.of(
                groups, (pool, unused) -> Optional.of(new Deck(pool, residualsMs(pool, fittedMs))), findings);
        Synthesis synthesis = new Synthesis(groups, Veer.USUAL, dealer, findings);
        groups.report(
                "Neural network",
                HEADINGS,
                group -> Column.of(
                        groups.own(group).size(), correlation(groups.own(group), fittedMs), synthesis.veerDeg(group)),
                findings);
        return new Learnt(networks, features, scale, residuals, turns.count() >= LEAST_PAIRS, synthesis);
    }

    /** By record, and 0 where there is no pair. */
    private static double[] fittedMs(
            Ensemble ensemble, Features features, Scale scale, Pairs pairs, WindSeries reference) {
        double[] fittedMs = new double[reference.time().size()];
        double[] input = new double[Features.COUNT];
        double unitMs = scale.unitMs();
        for (int pair = 0; pair < pairs.size(); pair++) {
            features.fill(reference, pairs.record(pair), input);
            ensemble.activate(input);
            fittedMs[pairs.record(pair)] = scale.lineMs(pairs.referenceMs(pair)) + unitMs * ensemble.output(0);
        }
        return fittedMs;
    }

    private static double[] residualsMs(Pairs pairs, double[] fittedMs) {
        double[] residualsMs = new double[pairs.size()];
        for (int pair = 0; pair < residualsMs.length; pair++) {
            residualsMs[pair] = pairs.siteMs(pair) - fittedMs[pairs.record(pair)];
        }
        return residualsMs;
    }

    private static double correlation(Pairs pairs, double[] fittedMs) {
        return Moments.of(
                        IntStream.range(0, pairs.size())
                                .mapToDouble(pair -> fittedMs[pairs.record(pair)])
                                .toArray(),
                        IntStream.range(0, pairs.size())
                                .mapToDouble(pairs::siteMs)
                                .toArray())
                .correlation();
    }

    /** A month counts if it has a quarter of the records that it would have in an even year. */
    private static boolean isSeasonal(TimeAxis time, Pairs pairs) {
        int[] counts = new int[12];
        for (TimeAxis.Span span : time.months()) {
            counts[span.month().getMonthValue() - 1] +=
                    pairs.countBefore(span.until()) - pairs.countBefore(span.from());
        }
        int least = pairs.size() / 48;
        return Arrays.stream(counts).filter(count -> count > least).count() >= LEAST_MONTHS;
    }
}
