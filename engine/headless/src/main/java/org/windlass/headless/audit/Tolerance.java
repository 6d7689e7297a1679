package org.windlass.headless.audit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What another processor or JDK may make of the same calculation. */
final class Tolerance {
    private static final double RELATIVE = 1e-6;

    /** For what is zero but for rounding, such as the difference of two equal numbers. */
    private static final double ABSOLUTE = 1e-9;

    private static final Pattern DECIMAL = Pattern.compile("-?\\d++\\.(\\d++)");

    private Tolerance() {}

    static boolean allows(double one, double other) {
        return Double.isFinite(one - other)
                && Math.abs(one - other) <= Math.max(ABSOLUTE, RELATIVE * Math.max(Math.abs(one), Math.abs(other)));
    }

    /** Whether two texts are the same, but for decimals that were rounded the other way. */
    static boolean allows(String one, String other) {
        Matcher first = DECIMAL.matcher(one);
        Matcher second = DECIMAL.matcher(other);
        int firstEnd = 0;
        int secondEnd = 0;
        while (first.find()) {
            if (!second.find()
                    || !one.substring(firstEnd, first.start())
                            .strip()
                            .equals(other.substring(secondEnd, second.start()).strip())
                    || Math.abs(Double.parseDouble(first.group()) - Double.parseDouble(second.group()))
                            > Math.max(
                                    1.5 * Math.pow(10, -second.group(1).length()),
                                    RELATIVE * Math.abs(Double.parseDouble(second.group())))) {
                return false;
            }
            firstEnd = first.end();
            secondEnd = second.end();
        }
        return one.substring(firstEnd).equals(other.substring(secondEnd));
    }
}
