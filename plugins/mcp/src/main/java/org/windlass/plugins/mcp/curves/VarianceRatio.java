package org.windlass.plugins.mcp.curves;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.SectorMethod;
import org.windlass.plugins.mcp.pairs.SectorOptions;

/**
 * For each sector, the line that keeps the site's mean and variance.
 *
 * <pre>
 *   y = ȳ + (sy / sx) · (x − x̄)
 * </pre>
 *
 * x is the reference's speed, y the site's, and s a standard deviation over the concurrent records. The slope takes no
 * account of the correlation, so a poor reference passes on its long-term anomaly in full.
 *
 * @see "Rogers, Rogers and Manwell (2005)"
 */
@Extension
public final class VarianceRatio implements SectorMethod<SectorOptions> {
    @Override
    public String id() {
        return "variance-ratio";
    }

    @Override
    public String description() {
        return "For each sector, the line that keeps the site's mean and variance, with veer (Rogers et al. 2005).";
    }

    @Override
    public Class<SectorOptions> optionsType() {
        return SectorOptions.class;
    }

    @Override
    public Relation fit(
            WindSeries site, WindSeries reference, SectorOptions options, Dealer dealer, Findings findings) {
        return SectorCurves.of(
                "Variance ratio", site, reference, dealer, (pairs, moments) -> Line.varianceRatio(moments), findings);
    }
}
