package org.windlass.plugins.profile.power;

import java.util.Arrays;
import java.util.function.Function;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.TimeAxis;
import org.windlass.plugins.profile.bins.BinValues;
import org.windlass.plugins.profile.carry.Law;
import org.windlass.plugins.profile.carry.Mast;
import org.windlass.plugins.profile.fit.By;
import org.windlass.plugins.profile.fit.Fitting;
import org.windlass.plugins.profile.fit.Layer;

/** Power laws whose exponent changes from record to record. */
public final class Exponents {
    private static final String CHECK_SENSORS =
            "Check the sensors' heights and columns, and look for sheltered or faulty cups.";

    private Exponents() {}

    /** The law of any mast, with exponents that are fitted to this one; with 1/7 if it allows no fit. */
    public static Function<Mast, Law> fit(
            Mast mast, Layer layer, Fitting fitting, ProfileModel.Setting setting, Findings findings) {
        if (layer.heightsM().size() < 2) {
            return lastResort(layer);
        }
        TimeAxis time = mast.series().time();
        BinValues exponents = layer.exponents(mast, fitting.bins(time, setting, layer.topM(), findings));
        if (exponents.records() == 0) {
            Column slopes = layer.slopes(mast, Math::log);
            return fitting.by() == By.RECORD && time.years(slopes.count()) >= Layer.LEAST_YEARS
                    ? ownOrMean(slopes.map(Layer::clamp).mean(), layer, findings)
                    : lastResort(layer);
        }
        findings.info("The shear exponent is " + Words.fixed(exponents.overall(), 3)
                + (fitting.by() == By.NONE ? ", " : " overall, ") + layer.basis(exponents) + ".");
        layer.doubt("shear exponent", time.years(exponents.records()), "give the profile an exponent", findings);
        Shear.doubt(exponents.overall(), CHECK_SENSORS, findings);
        exponents.report(Shear.HEADING, findings);
        return other ->
                fitting.by() == By.RECORD ? ownOrElse(exponents, layer, other) : binned(exponents, layer, other);
    }

    private static Function<Mast, Law> lastResort(Layer layer) {
        Shear shear = Shear.assumed(layer.lack());
        return mast -> Law.of(shear, layer.displacement(), layer.zones(mast)).saying(shear::warnIfAssumed);
    }

    static Law binned(BinValues exponents, Layer layer, Mast mast) {
        int[] keys = exponents.bins().keys(mast.series());
        int[] zones = layer.zones(mast);
        return (fromM, toM) -> {
            double[][] factors = Arrays.stream(layer.displacement().logRatios(fromM, toM))
                    .mapToObj(logRatio -> exponents
                            .used()
                            .map(exponent -> Math.exp(exponent * logRatio))
                            .toArray())
                    .toArray(double[][]::new);
            return (record, fromMs) -> fromMs * factors[zones[record]][keys[record]];
        };
    }

    /** For heights that were never all measured at once, as where a lidar took over from cups. */
    private static Function<Mast, Law> ownOrMean(double mean, Layer layer, Findings findings) {
        findings.info("The records' own shear exponents have a mean of " + Words.fixed(mean, 3)
                + ". It serves those in light wind or with too few heights, because " + layer.lack() + ".");
        Shear.doubt(mean, CHECK_SENSORS, findings);
        return mast -> own(layer.slopes(mast, Math::log), layer, mast)
                .orElse(Law.of(new Shear(mean, null), layer.displacement(), layer.zones(mast)));
    }

    private static Law ownOrElse(BinValues exponents, Layer layer, Mast mast) {
        Column slopes = layer.slopes(mast, Math::log);
        return Layer.sayingShare(
                own(slopes, layer, mast).orElse(binned(exponents, layer, mast)), "power law", slopes, exponents.bins());
    }

    private static Law own(Column slopes, Layer layer, Mast mast) {
        int[] zones = layer.zones(mast);
        return (fromM, toM) -> {
            double[] logRatios = layer.displacement().logRatios(fromM, toM);
            return (record, fromMs) -> fromMs * Math.exp(Layer.clamp(slopes.get(record)) * logRatios[zones[record]]);
        };
    }
}
