package org.windlass.plugins.loggers;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Trace;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;

/** The export of a Triton sodar. Its quality factor stands for availability. */
@Extension
public final class Triton implements SeriesReader {
    private static final Pattern HEADER = Pattern.compile("(?i)^date and time.{0,4000}(?:wind vert|station height)");
    private static final Pattern TITLE = Pattern.compile("(?i)^triton wind speed data");
    private static final String HEIGHT = "(\\d{1,4}(?:[.,]\\d{1,3})? ?(?:m|ft))";
    private static final Pattern WIND =
            Pattern.compile("(?i)" + HEIGHT + " +wind (speed|direction)(?: *[\\[(].{0,20})?");
    private static final Pattern QUALITY = Pattern.compile("(?i)quality *\\(station height " + HEIGHT + "\\).{0,9}");

    @Override
    public String id() {
        return "triton";
    }

    @Override
    public String description() {
        return "The CSV export of a Triton sodar.";
    }

    @Override
    public Match recognise(DataFile file) {
        Preamble head = Preamble.head(file);
        return head.has(HEADER) || (head.opensWith(TITLE) && !head.has(Windographer.HEADER))
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    public Recording read(DataFile file, Request request, Findings findings) {
        DataTable table = file.table(
                heading -> heading.isNamed("Date and Time") || !roles(heading).isEmpty());
        Preamble preamble = Preamble.above(table, file);
        List<Trace> traces = Role.traces(table, Triton::roles);
        Recordings.requireSpeed(table, traces, request, "80m Wind Speed");
        if (table.headings().stream()
                .anyMatch(heading -> QUALITY.matcher(heading.text()).matches())) {
            findings.info("The Triton's quality factor is read as the availability of each height.");
        } else {
            findings.warning(
                    "The Triton export has no quality factors, so poor records cannot be told from good ones. Export it with them.");
        }
        return Recordings.stating(
                Recordings.of(table, traces, "Date and Time"), preamble.zone(), preamble.place(), preamble.moment());
    }

    private static List<Role> roles(Heading heading) {
        Matcher wind = WIND.matcher(heading.text());
        if (wind.matches()) {
            return at(
                    wind.group(1),
                    wind.group(2).equalsIgnoreCase("speed") ? Quantity.SPEED : Quantity.DIRECTION,
                    Statistic.MEAN);
        }
        Matcher quality = QUALITY.matcher(heading.text());
        if (quality.matches()) {
            return at(quality.group(1), Quantity.SPEED, Statistic.AVAILABILITY);
        }
        return switch (Heading.keyOf(heading.text())) {
            case "ambienttemp", "ambienttemperature" -> Role.onBoard(Quantity.TEMPERATURE);
            case "barometricpressure" -> Role.onBoard(Quantity.PRESSURE);
            case "humidity", "relativehumidity" -> Role.onBoard(Quantity.HUMIDITY);
            default -> List.of();
        };
    }

    private static List<Role> at(String height, Quantity measures, Statistic statistic) {
        return Heights.ofWind(height)
                .map(heightM -> Role.ofWind(heightM, measures, statistic))
                .orElse(List.of());
    }
}
