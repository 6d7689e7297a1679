package org.windlass.plugins.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The error of carrying the wind across the site.
 *
 * <pre>
 *   rule     = rate · d
 *   measured = max( √(d · Σe² / Σde),  rule / √(n + 1) )
 * </pre>
 *
 * d is the distance from the mast. e is the error with which a mast predicts another at the distance de, and its variance is taken to grow
 * with the distance. n + 1 masts make n independent tests. That the source's rate for complex terrain means a share of speed is unconfirmed.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class HorizontalTerm implements UncertaintyModel<HorizontalTerm.Options> {
    private static final double FLAT_PERCENT = 0.5;
    private static final double COMPLEX_PERCENT = 1.5;

    /** The rule is meant for distances within a site. */
    private static final double GREATEST_KM = 10;

    public record Options(
            @Option(
                    doc =
                            "One standard deviation, in percent of speed for every km from the mast, up to 10 km. It replaces the masts' tests of each other. With neither, it runs from 0.5 on flat to 1.5 on complex terrain.",
                    min = 0,
                    max = 10)
            @Nullable
            Double percentPerKm) {}

    @Override
    public String id() {
        return "horizontal";
    }

    @Override
    public String description() {
        return "The error of carrying the wind across the site, from masts that predict each other or by a rule (Melani et al. 2023).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        double farthestKm = evidence.each(point -> point.way().distanceM() / 1000)
                .present()
                .max()
                .orElse(0);
        if (farthestKm > GREATEST_KM) {
            findings.warning(
                    "The wind is carried up to " + Words.fixed(farthestKm, 1)
                            + " km from its mast, and the horizontal uncertainty counts no more than "
                            + Words.plain(GREATEST_KM)
                            + " km of that. A mast so far away may not stand for the site, or the coordinates may be wrong. Check the positions of masts, turbines and probes.");
        }
        Column distancesKm = evidence.each(point -> km(point.way().distanceM()));
        Column rates = evidence.each(
                point -> Complexity.rate(options.percentPerKm(), FLAT_PERCENT, COMPLEX_PERCENT, point.way()));
        Column rules = Column.generate(rates.size(), i -> rates.get(i) / 100 * distancesKm.get(i));
        List<Evidence.CrossPrediction> tests = evidence.crossPredictions();
        if (options.percentPerKm() != null || tests.isEmpty()) {
            return term(Basis.RULE, Complexity.rates(rates) + " for every km from the mast.", rules);
        }
        long masts = tests.stream()
                .flatMap(test -> Stream.of(test.from(), test.to()))
                .distinct()
                .count();
        double squares =
                tests.stream().mapToDouble(test -> test.error() * test.error()).sum();
        double perKm = squares
                / tests.stream().mapToDouble(test -> km(test.distanceM())).sum();
        Column measured = distancesKm.map(km -> Math.sqrt(perKm * km));
        Column floors = rules.map(rule -> Complexity.floor(rule, masts - 1));
        return term(
                Basis.MEASURED,
                masts + " masts predict each other within " + Words.fixed(100 * Math.sqrt(squares / tests.size()), 2)
                        + " % (RMS). The floor for so few is "
                        + Complexity.rates(rates.map(rate -> Complexity.floor(rate, masts - 1))) + " for every km.",
                Column.generate(rules.size(), i -> Math.max(measured.get(i), floors.get(i))));
    }

    private static double km(double distanceM) {
        return Math.min(distanceM / 1000, GREATEST_KM);
    }

    private Optional<Term> term(Basis basis, String origin, Column sigmas) {
        return Optional.of(new Term(
                new Label("Horizontal extrapolation", id(), Group.MODEL_SPECIFIC, basis, origin),
                Of.SPEED,
                sigmas,
                false));
    }
}
