package org.windlass.core.statistics;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.windlass.api.Column;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.wind.Weibull;

/** Some records of one height, with the weights that make all of them stand for a year. */
record Sample(Column speedMs, Column weights) {
    static Sample of(Column speedMs, Column weights, IntPredicate taken) {
        int[] records = new int[speedMs.size()];
        int count = 0;
        for (int i = 0; i < records.length; i++) {
            if (weights.get(i) > 0 && taken.test(i)) {
                records[count++] = i;
            }
        }
        return new Sample(
                Column.generate(count, k -> speedMs.get(records[k])),
                Column.generate(count, k -> weights.get(records[k])));
    }

    double share() {
        return weights.present().sum();
    }

    double meanMs() {
        return speedMs.mean(weights);
    }

    /** In standard air. */
    double powerDensityWM2() {
        return PowerCurve.STANDARD_DENSITY_KG_M3
                / 2
                * speedMs.map(speed -> speed * speed * speed).mean(weights);
    }

    /** A and k; NaN where there is no fit. */
    DoubleStream fitted(BiFunction<Column, Column, Optional<Weibull>> fit) {
        return fit.apply(speedMs, weights)
                .map(weibull -> DoubleStream.of(weibull.scaleMs(), weibull.shape()))
                .orElseGet(() -> DoubleStream.of(Double.NaN, Double.NaN));
    }
}
