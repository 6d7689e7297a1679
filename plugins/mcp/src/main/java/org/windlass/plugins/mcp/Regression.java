package org.windlass.plugins.mcp;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;

/**
 * For each sector, the least-squares line plus a measured residual.
 *
 * <pre>
 *   y = ȳ + (sxy / sxx) · (x − x̄) + e
 * </pre>
 *
 * x is the reference's speed and y the site's. The line alone shrinks the variance by r², which distorts the energy, so e is drawn from the residuals of the same sector and bin of x. Successive residuals are unrelated: the series has the site's distribution, but is rougher in time than the real wind.
 */
@Extension
public final class Regression implements McpMethod<SectorOptions> {
    @Override
    public String id() {
        return "regression";
    }

    @Override
    public String description() {
        return "Least squares for each sector, with residuals from the same sector and speed bin, and veer.";
    }

    @Override
    public Class<SectorOptions> optionsType() {
        return SectorOptions.class;
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, SectorOptions options, Findings findings) {
        return SectorRelation.fit(Line.Kind.LEAST_SQUARES, site, reference, options, findings);
    }
}
