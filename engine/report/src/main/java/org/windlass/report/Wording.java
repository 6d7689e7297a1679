package org.windlass.report;

import org.windlass.api.Words;

/** How the page and the summary spell things. */
final class Wording {
    private Wording() {}

    /** The decimals that give a farm's energies about four digits. */
    static int decimalsFor(double gwh) {
        return gwh > 0 ? (int) Math.max(1, Math.min(6, 3 - Math.floor(Math.log10(gwh)))) : 1;
    }

    /** TURBINE_PERFORMANCE is "Turbine performance". */
    static String title(Enum<?> constant) {
        return constant.name().charAt(0) + Words.keyword(constant).substring(1).replace('-', ' ');
    }
}
