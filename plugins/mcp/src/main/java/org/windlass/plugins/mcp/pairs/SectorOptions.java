package org.windlass.plugins.mcp.pairs;

import org.windlass.api.Option;

/** The options of a method that fits each sector by itself. */
public record SectorOptions(
        @Option(doc = SECTORS, byDefault = "12", min = 1, max = 36)
        int sectors,

        @Option(doc = SEED, byDefault = "1") int seed)
        implements SectorMethod.Seeded {
    public static final String SECTORS = "The number of sectors of the reference's direction, each with its own fit.";
    public static final String SEED = "Where the random draws start. Another value shows their noise.";
}
