package org.windlass.plugins.mcp;

import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.NoOptions;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/** The default long-term correction, which is the variance ratio in twelve sectors. */
@Extension
public final class AutoMcp implements McpMethod<NoOptions> {
    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "The default: the variance ratio in twelve sectors.";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    @Override
    public Relation fit(WindSeries site, WindSeries reference, NoOptions options, Findings findings) {
        findings.info("The MCP method auto uses variance-ratio in twelve sectors. It has not compared other methods.");
        return new VarianceRatio().fit(site, reference, new SectorOptions(Sectors.TWELVE.count()), findings);
    }
}
