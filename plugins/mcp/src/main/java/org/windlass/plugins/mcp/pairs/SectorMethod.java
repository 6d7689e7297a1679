package org.windlass.plugins.mcp.pairs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;

/** A method that fits by the reference's sector and predicts with seeded draws, which all fits of a plan share. */
public interface SectorMethod<O extends Record & SectorMethod.Seeded> extends McpMethod<O> {
    /** The options that every such method has. */
    interface Seeded {
        int sectors();

        int seed();
    }

    /** The dealer holds the sectors and the seed of the options. */
    Relation fit(WindSeries site, WindSeries reference, O options, Dealer dealer, Findings findings);

    @Override
    default Relation fit(WindSeries site, WindSeries reference, O options, Findings findings) {
        return fit(site, reference, options, new Dealer(options), findings);
    }

    @Override
    default Plan plan(List<Pairing> pairings, @Nullable PowerCurve turbine, O options, Findings findings) {
        Dealer dealer = new Dealer(options);
        return new Plan(
                pairings.get(0).reference(), (site, reference, told) -> fit(site, reference, options, dealer, told));
    }
}
