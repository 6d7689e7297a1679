package org.windlass.plugins.mcp.curves;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.mcp.pairs.Dealer;
import org.windlass.plugins.mcp.pairs.SectorMethod;
import org.windlass.plugins.mcp.pairs.SectorOptions;

/**
 * For each sector, the line with the least squared distances from the pairs, measured at right angles. It takes site and
 * reference to scatter alike in m/s, so its slope is too steep where the site is much the windier.
 */
@Extension
public final class Orthogonal implements SectorMethod<SectorOptions> {
    @Override
    public String id() {
        return "orthogonal";
    }

    @Override
    public String description() {
        return "Orthogonal regression for each sector, with veer.";
    }

    @Override
    public Class<SectorOptions> optionsType() {
        return SectorOptions.class;
    }

    @Override
    public Relation fit(
            WindSeries site, WindSeries reference, SectorOptions options, Dealer dealer, Findings findings) {
        return SectorCurves.of(
                "Orthogonal regression",
                site,
                reference,
                dealer,
                (pairs, moments) -> Line.orthogonal(moments),
                findings);
    }
}
