package org.windlass.plugins.uncertainty;

import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;

/** The scatter of annual mean speeds, which several terms need. */
final class Variability {
    static final String DOC =
            "The standard deviation of annual mean speeds, in percent, where the data hold too few years to show it.";
    static final String DEFAULT_PERCENT = "6";

    private Variability() {}

    /** As a fraction: the measured one, or else the fallback, which is then stated. */
    static double of(Evidence.History history, double fallbackPercent, Findings findings) {
        Double measured = history.variability();
        if (measured != null) {
            return measured;
        }
        findings.assumption("The data hold too few whole years to show how the mean speed varies from year to year, so "
                + Words.plain(fallbackPercent) + " % is assumed.");
        return fallbackPercent / 100;
    }
}
