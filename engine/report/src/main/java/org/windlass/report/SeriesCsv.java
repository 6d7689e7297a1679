package org.windlass.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import org.windlass.api.wind.WindSeries;

/** A probe's wind as CSV. A record without a speed has no row, and a missing direction leaves its cell empty. */
public final class SeriesCsv {
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
    private static final int LONGEST_NAME_BYTES = 150;

    private SeriesCsv() {}

    public static String of(WindSeries wind) {
        StringBuilder csv = new StringBuilder("timestamp,speed_ms,direction_deg\n");
        for (int i = 0; i < wind.time().size(); i++) {
            if (wind.speedMs().has(i)) {
                DateTimeFormatter.ISO_INSTANT.formatTo(
                        Instant.ofEpochSecond(wind.time().startS(i)), csv);
                csv.append(',')
                        .append(BigDecimal.valueOf(
                                Math.round(1000 * wind.speedMs().get(i)), 3))
                        .append(',');
                if (wind.directionDeg().has(i)) {
                    csv.append(BigDecimal.valueOf(
                            Math.round(10 * wind.directionDeg().get(i)) % 3600, 1));
                }
                csv.append('\n');
            }
        }
        return csv.toString();
    }

    /**
     * The probe's name as a file name that is safe on every system. Other characters than letters, digits and a few
     * signs are written as in a URL, so different names stay different. A very long name is cut and gets a digest.
     */
    public static String fileName(String probe) {
        StringBuilder name = new StringBuilder();
        boolean device = WINDOWS_DEVICE.matcher(probe).matches();
        for (int c : probe.codePoints().toArray()) {
            boolean first = name.length() == 0;
            if ((Character.isLetterOrDigit(c) && !(first && device)) || (!first && " .-_+(),".indexOf(c) >= 0)) {
                name.appendCodePoint(c);
            } else {
                name.append(HexFormat.of()
                        .withUpperCase()
                        .withPrefix("%")
                        .formatHex(Character.toString(c).getBytes(UTF_8)));
            }
            if (name.toString().getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
                return name + "~" + UUID.nameUUIDFromBytes(probe.getBytes(UTF_8)) + ".csv";
            }
        }
        return name + ".csv";
    }
}
