package org.windlass.plugins.loggers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windlass.api.site.LatLon;

/** Latitudes and longitudes as loggers write them: −73.2, W 73.2, 73.2°W, W 073° 12.000' or 73°12'0W. */
final class Places {
    private static final Pattern ANGLE = Pattern.compile("[NSEW\\d\\s.,°º?'′″+-]{1,40}");
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,]\\d+)?");

    private Places() {}

    /** Empty for what is no place, and for 0, 0, which stands where nobody has entered one. */
    static Optional<LatLon> parse(String latitude, String longitude) {
        double north = degrees(latitude, "S");
        double east = degrees(longitude, "W");
        return Math.abs(north) <= 90 && Math.abs(east) <= 180 && (north != 0 || east != 0)
                ? Optional.of(new LatLon(north, east))
                : Optional.empty();
    }

    private static double degrees(String written, String negative) {
        String text = written.toUpperCase(Locale.ROOT);
        if (!ANGLE.matcher(text).matches()) {
            return Double.NaN;
        }
        double[] parts = NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group().replace(',', '.')))
                .toArray();
        if (parts.length == 0
                || parts.length > 3
                || Arrays.stream(parts).skip(1).anyMatch(part -> part > 60)) {
            return Double.NaN;
        }
        double[] all = Arrays.copyOf(parts, 3);
        double size = all[0] + all[1] / 60 + all[2] / 3600;
        return text.contains(negative) || text.matches("\\D*-.*") ? -size : size;
    }
}
