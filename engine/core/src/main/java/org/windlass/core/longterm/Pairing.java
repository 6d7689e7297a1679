package org.windlass.core.longterm;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.windlass.api.Column;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;

/**
 * A site and a reference on one grid, that of the coarser of the two.
 *
 * @param site over the time that both cover, as is {@code concurrent}
 * @param longTerm the reference over its whole period
 */
record Pairing(WindSeries site, WindSeries concurrent, WindSeries longTerm) {
    static Pairing of(WindSeries site, WindSeries reference) {
        TimeAxis grid = site.time().stepS() > reference.time().stepS() ? site.time() : reference.time();
        WindSeries longTerm = Resampling.onto(
                reference,
                Resampling.covering(
                        grid, reference.time().firstS(), reference.time().endS()));
        TimeAxis shared = Resampling.covering(
                grid,
                Math.max(site.time().firstS(), reference.time().firstS()),
                Math.min(site.time().endS(), reference.time().endS()));
        return new Pairing(Resampling.onto(site, shared), Resampling.onto(longTerm, shared), longTerm);
    }

    /** The reference's speed in the records where the site has one too. */
    Column pairedSpeedMs() {
        return Column.generate(
                site.time().size(),
                i -> site.speedMs().has(i) ? concurrent.speedMs().get(i) : Double.NaN);
    }

    /** Pearson's r of the speeds; NaN if either is constant. */
    double correlation() {
        SimpleRegression line = new SimpleRegression();
        Column paired = pairedSpeedMs();
        IntStream.range(0, paired.size())
                .filter(paired::has)
                .forEach(i -> line.addData(paired.get(i), site.speedMs().get(i)));
        return line.getR();
    }
}
