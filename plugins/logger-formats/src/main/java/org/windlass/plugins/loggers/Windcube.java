package org.windlass.plugins.loggers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Numbers;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Stamp;
import org.windlass.api.read.Trace;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;

/** The statistics file (.sta) of a Windcube lidar. Version 1 numbers its heights and lists them above; later versions name them. */
@Extension
public final class Windcube implements SeriesReader {
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)^Header ?(?:Size|Length) ?=");
    private static final Pattern SIGNATURE = Pattern.compile("(?i)^(?:ID System|Altitudes ?(?:AGL ?)?\\(m\\)) ?=");
    private static final Pattern HEADER =
            Pattern.compile("(?i)^Timestamp \\(end of interval\\).{0,4000}Wind Speed Dispersion");
    private static final Pattern NAMED =
            Pattern.compile("(?i)(\\d{1,4}(?:[.,]\\d{1,3})?) ?m ([a-z ]{1,40})(?:\\(.{0,20})?");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(Vhm|dVh|VhMax|VhMin|Azim|Avail)\\.? ?(\\d{1,3})");
    private static final Pattern ALTITUDES = Pattern.compile("(?i)^Altitudes ?(?:AGL ?)?\\(m\\) ?=[\\s,;]{0,9}(.*)");
    private static final Pattern GPS = Pattern.compile("(?i)(-?\\d[^NS]{0,30}[NS])[^\\d-]{0,12}(-?\\d[^EW]{0,30}[EW])");
    private static final Pattern TURN =
            Pattern.compile("(?i)^Direction ?Offset[^=]{0,12}= ?(-?\\d{1,3}(?:[.,]\\d{1,9})?)");
    private static final Pattern MOMENT = Pattern.compile("(?i)\\((end|start|beginning) of interval\\)");

    @Override
    public String id() {
        return "windcube";
    }

    @Override
    public String description() {
        return "The statistics file (.sta) of a Windcube lidar.";
    }

    @Override
    public Match recognise(DataFile file) {
        Preamble head = Preamble.head(file);
        return (head.opensWith(FIRST_LINE) && head.has(SIGNATURE)) || head.has(HEADER) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Recording read(DataFile file, Request request, Findings findings) {
        DataTable table = file.table(heading -> heading.isNamed("Timestamp")
                || heading.isNamed("Date")
                || heading.isNamed("Position")
                || NAMED.matcher(heading.text()).matches()
                || NUMBERED.matcher(heading.text()).matches());
        if (Recordings.column(table, "Position").isPresent()) {
            throw new InputException(
                    table.header(),
                    "This is a Windcube's real-time file (.rtd), with one row for each beam.",
                    "Give the lidar's .sta files, which hold the ten-minute statistics.");
        }
        Preamble preamble = Preamble.above(table, file);
        List<String> altitudes = List.of(preamble.find(ALTITUDES).orElse("").split("[\\s,;]+", -1));
        List<Trace> traces = Role.traces(table, heading -> roles(heading, altitudes, table.header()));
        Recordings.requireSpeed(table, traces, request, "100m Wind Speed (m/s)");
        tellOfSettings(preamble, findings);
        Recording recording = Recordings.of(table, withoutAbsentProbe(table, traces), "Timestamp", "Date");
        boolean version1 = table.headings().stream()
                .anyMatch(heading -> NUMBERED.matcher(heading.text()).matches());
        return Recordings.stating(
                version1 ? recording.dated(Clock.DateOrder.DAY_FIRST) : recording,
                preamble.zone(),
                place(preamble),
                moment(table).or(() -> Recordings.customary(Stamp.END, "a Windcube", request, findings)));
    }

    private static List<Role> roles(Heading heading, List<String> altitudes, Location header) {
        Matcher named = NAMED.matcher(heading.text());
        if (named.matches()) {
            return Heights.ofWind(named.group(1))
                    .map(heightM -> wind(named.group(2), heightM))
                    .orElse(List.of());
        }
        Matcher numbered = NUMBERED.matcher(heading.text());
        if (numbered.matches()) {
            int gate = Integer.parseInt(numbered.group(2));
            if (gate < 1
                    || gate > altitudes.size()
                    || Numbers.parse(altitudes.get(gate - 1)).isEmpty()) {
                throw new InputException(
                        header,
                        "The line Altitudes(m) gives no height for the column " + heading.text() + ".",
                        "Use the file as the lidar wrote it, with all the lines above the table.");
            }
            return Heights.ofWind(altitudes.get(gate - 1))
                    .map(heightM -> wind(numbered.group(1), heightM))
                    .orElse(List.of());
        }
        if (heading.isNamed("Ext Temp")) {
            return Role.onBoard(Quantity.TEMPERATURE);
        }
        if (heading.isNamed("Pressure")) {
            return Role.onBoard(Quantity.PRESSURE);
        }
        return heading.isNamed("Rel Humidity") ? Role.onBoard(Quantity.HUMIDITY) : List.of();
    }

    private static List<Role> wind(String name, double heightM) {
        return switch (Heading.keyOf(name)) {
            case "windspeed", "vhm" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.MEAN);
            case "windspeeddispersion", "dvh" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.SD);
            case "windspeedmin", "vhmin" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.MIN);
            case "windspeedmax", "vhmax" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.MAX);
            case "dataavailability", "avail" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.AVAILABILITY);
            case "winddirection", "azim" -> Role.ofWind(heightM, Quantity.DIRECTION, Statistic.MEAN);
            default -> List.of();
        };
    }

    /** Without its weather probe, version 2.1 writes 0 hPa, 0 °C and 0 %. Only the first is impossible by itself. */
    private static List<Trace> withoutAbsentProbe(DataTable table, List<Trace> traces) {
        Optional<Heading> pressure = Recordings.column(table, "Pressure");
        return traces.stream()
                .map(trace -> {
                    Trace.Meaning meaning = trace.meaning();
                    return pressure.isEmpty() || meaning == null || meaning.heightM() != null
                            ? trace
                            : Recordings.keeping(trace, () -> {
                                Column pressures = table.numbers(pressure.get());
                                return row -> pressures.get(row) != 0;
                            });
                })
                .toList();
    }

    private static void tellOfSettings(Preamble preamble, Findings findings) {
        findings.assumption("The Windcube is taken to stand on the ground, so its heights are above the ground.");
        double turnDeg = preamble.find(TURN).flatMap(Numbers::parse).orElse(0.0);
        findings.assumption(
                turnDeg == 0
                        ? "The Windcube states no direction offset, so it is taken to have been aligned with true north."
                        : "The Windcube's directions are taken to include its direction offset of "
                                + Words.plain(turnDeg) + "°, and to be from true north.");
        if (preamble.value("FCR Option").filter("ON"::equalsIgnoreCase).isPresent()) {
            findings.warning(
                    "The Windcube's flow complexity recognition (FCR) was on, so its speeds may be corrected for the terrain already."
                            + " Do not correct them again, and do not mix corrected and uncorrected files.");
        }
    }

    private static Optional<LatLon> place(Preamble preamble) {
        return preamble.value("GPS Location")
                .or(() -> preamble.value("GPS Localisation"))
                .map(GPS::matcher)
                .filter(Matcher::find)
                .flatMap(found -> Places.parse(found.group(1), found.group(2)));
    }

    private static Optional<Stamp> moment(DataTable table) {
        return Recordings.column(table, "Timestamp")
                .map(heading -> MOMENT.matcher(heading.text()))
                .filter(Matcher::find)
                .map(found -> found.group(1).equalsIgnoreCase("end") ? Stamp.END : Stamp.START);
    }
}
