package org.windlass.report.page;

import org.windlass.api.Words;

/** How the page and the summary spell things. */
public final class Wording {
    private Wording() {}

    /** The decimals that give a farm's energies about four digits. */
    public static int decimalsFor(double gwh) {
        return gwh > 0 ? (int) Math.max(1, Math.min(6, 3 - Math.floor(Math.log10(gwh)))) : 1;
    }

    /** TURBINE_PERFORMANCE is "Turbine performance". */
    public static String title(Enum<?> constant) {
        return title(Words.keyword(constant));
    }

    public static String title(String keyword) {
        return Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1).replace('-', ' ');
    }

    /** With its sign, unless it rounds to zero. */
    public static String signed(double value, int decimals) {
        String text = Words.fixed(value, decimals);
        return text.startsWith("-") ? "−" + text.substring(1) : Double.parseDouble(text) > 0 ? "+" + text : text;
    }

    /** At most so many letters, with an ellipsis for the rest. */
    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** The share of an energy that was lost; 0 where there was none. */
    public static double lossPercent(double beforeGwh, double afterGwh) {
        return beforeGwh > 0 ? 100 * (1 - afterGwh / beforeGwh) : 0;
    }
}
