package org.windlass.plugins.loggers;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windlass.api.read.Numbers;
import org.windlass.api.read.Unit;

/** Heights as loggers write them: 80.00m, 80 m, 262ft or a bare number. */
final class Heights {
    private static final Pattern HEIGHT = Pattern.compile("(?i)(\\d{1,4}(?:[.,]\\d{1,9})?)\\s{0,9}(m|ft|feet|)");
    private static final double HIGHEST_M = 1000;

    private Heights() {}

    /** In metres, to the millimetre. Empty for what is no height, or lies above all that a project takes. */
    static Optional<Double> parse(String text, Unit ifBare) {
        Matcher found = HEIGHT.matcher(text.strip());
        if (!found.matches()) {
            return Optional.empty();
        }
        Unit unit = Unit.parse(found.group(2), Unit.LENGTH).orElse(ifBare);
        return Numbers.parse(found.group(1))
                .map(number -> Math.rint(1000 * unit.toInternal(number)) / 1000)
                .filter(heightM -> heightM <= HIGHEST_M);
    }

    static Optional<Double> parse(String text) {
        return parse(text, Unit.METRES);
    }

    /** Empty for 0 too, at which no wind is measured. */
    static Optional<Double> ofWind(String text) {
        return parse(text).filter(heightM -> heightM > 0);
    }
}
