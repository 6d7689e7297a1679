package org.windlass.plugins.loggers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.DataTable;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Trace;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;

/** The averaged CSV of a ZX or ZephIR lidar. Its columns count heights from the lidar's window. */
@Extension
public final class Zx implements SeriesReader {
    private static final String TIME = "Time and Date";
    private static final Pattern HEADER = Pattern.compile("(?i)^.{0,40}Time and Date.{0,4000}Horizontal Wind Speed");
    private static final Pattern WIND =
            Pattern.compile("(?i)([a-z. ]{1,60})\\([^()]{1,12}\\) at (\\d{1,4}(?:[.,]\\d{1,3})?) ?m");
    private static final Pattern WINDOW =
            Pattern.compile("(?i)window height[a-z ]{0,30}: ?(\\d{1,3}(?:[.,]\\d{1,3})? ?m)");
    private static final Pattern ZONE =
            Pattern.compile("(?i)Time sync: ?((?:UTC|GMT)(?: ?[+-] ?\\d{1,2}(?:[.,:]\\d{1,2})?)?)");
    private static final Pattern DATE = Pattern.compile("(\\d{1,2})[/-](\\d{1,2})[/-]");
    private static final int DAY_S = 86_400;

    @Override
    public String id() {
        return "zx";
    }

    @Override
    public String description() {
        return "The ten-minute CSV of a ZX or ZephIR lidar.";
    }

    @Override
    public Match recognise(DataFile file) {
        return Preamble.head(file).has(HEADER) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Recording read(DataFile file, Request request, Findings findings) {
        DataTable table = file.table(
                heading -> heading.isNamed(TIME) || WIND.matcher(heading.text()).matches());
        Optional<Column> counter = Recordings.column(table, "Timestamp").map(table::numbers);
        if (counter.filter(seconds ->
                        seconds.size() > 2 && seconds.get(2) > seconds.get(0) && seconds.get(2) - seconds.get(0) < 120)
                .isPresent()) {
            throw new InputException(
                    table.header(),
                    "This file holds the lidar's single scans, not their averages.",
                    "Give the ten-minute files, whose names start with Wind10.");
        }
        Preamble preamble = Preamble.above(table, file);
        double windowM = windowM(preamble, findings);
        List<Trace> traces = Role.traces(table, heading -> roles(heading, windowM));
        Recordings.requireSpeed(table, traces, request, "Horizontal Wind Speed (m/s) at 99m");
        findings.assumption(
                "The ZX lidar's directions are taken to be from true north. Its compass bearing is not applied.");
        ZxReversals.check(table, traces, findings);
        Recording recording = Recordings.of(table, traces, TIME);
        return Recordings.stating(
                counter.flatMap(seconds -> dateOrder(table, seconds))
                        .map(recording::dated)
                        .orElse(recording),
                preamble.find(ZONE).flatMap(Offsets::parse),
                place(table),
                preamble.moment());
    }

    private static double windowM(Preamble preamble, Findings findings) {
        Optional<Double> windowM = preamble.find(WINDOW).flatMap(Heights::parse);
        if (windowM.isEmpty()) {
            findings.warning(
                    "The ZX file does not give the height of the lidar's window, so the heights in its column names are taken to be above the ground."
                            + " If they are above the window, give the true heights under sensors.");
        } else if (windowM.get() > 0) {
            findings.assumption(
                    "The heights in the ZX lidar's column names are taken to be above its window, so the window's "
                            + Words.plain(windowM.get()) + " m above the ground are added.");
        }
        return windowM.orElse(0.0);
    }

    private static List<Role> roles(Heading heading, double windowM) {
        Matcher wind = WIND.matcher(heading.text());
        if (wind.matches()) {
            return Heights.ofWind(wind.group(2))
                    .map(heightM -> wind(wind.group(1), Math.rint(1000 * (heightM + windowM)) / 1000))
                    .orElse(List.of());
        }
        return switch (Heading.keyOf(heading.text().split("\\(", 2)[0])) {
            case "metairtemp", "airtemp" -> Role.onBoard(Quantity.TEMPERATURE);
            case "metpressure", "pressure" -> Role.onBoard(Quantity.PRESSURE);
            case "methumidity", "humidity" -> Role.onBoard(Quantity.HUMIDITY);
            default -> List.of();
        };
    }

    private static List<Role> wind(String name, double heightM) {
        return switch (Heading.keyOf(name)) {
            case "horizontalwindspeed" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.MEAN);
            case "horizontalwindspeedstddev" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.SD);
            case "horizontalwindspeedmin" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.MIN);
            case "horizontalwindspeedmax" -> Role.ofWind(heightM, Quantity.SPEED, Statistic.MAX);
            case "winddirection" -> Role.ofWind(heightM, Quantity.DIRECTION, Statistic.MEAN);
            default -> List.of();
        };
    }

    /**
     * Dates follow the settings of the computer that wrote them, and one day's file cannot show their order. The counter
     * can: its whole days are 372 (year − 2000) + 31 month + day.
     */
    private static Optional<Clock.DateOrder> dateOrder(DataTable table, Column counterS) {
        List<String> dates = Recordings.column(table, TIME).map(table::texts).orElse(List.of());
        Optional<Clock.DateOrder> order = Optional.empty();
        for (int row = 0; row < dates.size(); row++) {
            Matcher date = DATE.matcher(dates.get(row));
            if (date.lookingAt() && counterS.has(row)) {
                int first = Integer.parseInt(date.group(1));
                int second = Integer.parseInt(date.group(2));
                long days = (long) (counterS.get(row) / DAY_S);
                boolean dayFirst = (days - 31L * second - first) % 372 == 0;
                boolean monthFirst = (days - 31L * first - second) % 372 == 0;
                if (dayFirst != monthFirst) {
                    return Optional.of(dayFirst ? Clock.DateOrder.DAY_FIRST : Clock.DateOrder.MONTH_FIRST);
                }
                // On 5 May, either will do.
                order = dayFirst ? Optional.of(Clock.DateOrder.DAY_FIRST) : order;
            }
        }
        return order;
    }

    private static Optional<LatLon> place(DataTable table) {
        return Recordings.column(table, "GPS").map(table::texts).orElse(List.of()).stream()
                .map(cell -> cell.split("\\s+", 2))
                .filter(parts -> parts.length == 2)
                .flatMap(parts -> Places.parse(parts[0], parts[1]).stream())
                .findFirst();
    }
}
