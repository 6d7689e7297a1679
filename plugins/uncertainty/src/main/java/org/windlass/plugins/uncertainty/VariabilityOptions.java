package org.windlass.plugins.uncertainty;

import org.windlass.api.Option;

/** The options of a term that needs the variability alone. */
public record VariabilityOptions(
        @Option(doc = Variability.DOC, byDefault = Variability.DEFAULT_PERCENT, min = 0, max = 100)
        double variabilityPercent) {}
