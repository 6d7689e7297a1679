package org.windlass.plugins.mcp;

import org.windlass.api.Option;

/** The options of a method that fits each sector by itself. */
public record SectorOptions(
        @Option(
                doc = "The number of sectors of the reference's direction, each with its own fit.",
                byDefault = "12",
                min = 1,
                max = 36)
        int sectors) {}
