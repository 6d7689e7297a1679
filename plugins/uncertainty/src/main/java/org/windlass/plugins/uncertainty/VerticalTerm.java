package org.windlass.plugins.uncertainty;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The error of carrying the wind to another height.
 *
 * <pre>
 *   rule      = rate · gap
 *   measured  = max( |e| · ln(z / (z − gap)) / ln(hidden / from),  rule / √2 )
 *   σ         = measured or rule  +  rate · complexity · |rise|
 * </pre>
 *
 * The gap is negative downwards, and the rule takes its size. e is the error at the mast's hidden top height. The rise of the ground is left to {@link HorizontalTerm} where the masts predict each
 * other. That the source's rate for complex terrain means a share of speed is unconfirmed.
 *
 * @see "Melani et al. (2023)"
 */
@Extension
public final class VerticalTerm implements UncertaintyModel<VerticalTerm.Options> {
    private static final double FLAT_PERCENT = 0.4;
    private static final double COMPLEX_PERCENT = 1;

    /** It makes 10 % of speed, which is as much as a wind atlas errs without any mast. */
    private static final double GREATEST_RISE_M = 100;

    public record Options(
            @Option(
                    doc =
                            "One standard deviation, in percent of speed for every 10 m from the nearest measured height. It replaces the mast's own test. With neither, it runs from 0.4 on flat to 1 on complex terrain.",
                    min = 0,
                    max = 10)
            @Nullable
            Double percentPerTenM) {}

    @Override
    public String id() {
        return "vertical";
    }

    @Override
    public String description() {
        return "The error of carrying the wind to another height, from the hidden top height or by a rule (Melani et al. 2023).";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Optional<Term> assess(Evidence evidence, Options options, Findings findings) {
        ToDoubleFunction<Evidence.AtPoint> rate =
                point -> Complexity.rate(options.percentPerTenM(), FLAT_PERCENT, COMPLEX_PERCENT, point.way());
        Column rules = evidence.each(
                point -> rate.applyAsDouble(point) / 1000 * Math.abs(point.way().heightGapM()));
        Column tested = evidence.each(point -> options.percentPerTenM() == null ? tested(point) : Double.NaN);
        Column rises = evidence.each(point -> evidence.crossPredictions().isEmpty()
                ? rate.applyAsDouble(point)
                        / 1000
                        * Complexity.of(point.way())
                        * Math.min(GREATEST_RISE_M, Math.abs(point.way().riseM()))
                : 0);
        Column sigmas = Column.generate(
                rules.size(),
                i -> rises.get(i)
                        + (tested.has(i) ? Math.max(tested.get(i), Complexity.floor(rules.get(i), 1)) : rules.get(i)));
        String rule = Complexity.rates(evidence.each(rate)) + " for every 10 m";
        String origin = tested.count() == 0
                ? rule + " from a measured height."
                : "The hidden top height gives " + Words.fixed(100 * tested.mean(), 2) + " %, with a floor of "
                        + Words.fixed(
                                100 * Complexity.floor(rules.where(tested::has).mean(), 1), 2) + " % for a single test."
                        + (tested.count() < tested.size() ? " Masts without a test have " + rule + "." : "");
        return Optional.of(new Term(
                new Label(
                        "Vertical extrapolation",
                        id(),
                        Group.MODEL_SPECIFIC,
                        tested.count() == 0 ? Basis.RULE : Basis.MEASURED,
                        origin
                                + (rises.mean() > 0
                                        ? " The rise of the ground adds " + Words.fixed(100 * rises.mean(), 2) + " %."
                                        : "")),
                Of.SPEED,
                sigmas,
                false));
    }

    /** An error of the shear grows with the logarithm of the ratio of the heights. */
    private static double tested(Evidence.AtPoint point) {
        ProfileModel.HeightTest test = point.heightTest();
        double heightM = point.way().heightM();
        double gapM = point.way().heightGapM();
        // A mean gap that is as great as the height itself has its size from records in which it leads downwards.
        double ratio = heightM / (heightM - (gapM < heightM ? gapM : -gapM));
        return test == null
                ? Double.NaN
                : Math.abs(test.error() * Math.log(ratio) / Math.log(test.hiddenM() / test.fromM()));
    }
}
