package org.windlass.plugins.loggers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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

/** A modelled series from Vortex: a line with place, height and zone, and then all quantities at that height. */
@Extension
public final class Vortex implements SeriesReader {
    private static final Pattern HEADER = Pattern.compile("(?i)^YYYYMMDD[\\s,;]{1,40}HHMM\\b");
    private static final Pattern SIGNATURE = Pattern.compile("(?i)hub-height ?=|^vortex\\b");

    @Override
    public String id() {
        return "vortex";
    }

    @Override
    public String description() {
        return "A time series from Vortex, as text.";
    }

    @Override
    public Match recognise(DataFile file) {
        Preamble head = Preamble.head(file);
        return head.has(HEADER) && head.has(SIGNATURE) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Recording read(DataFile file, Request request, Findings findings) {
        DataTable table = file.table(heading -> heading.isNamed("YYYYMMDD") || heading.isNamed("HHMM"));
        Preamble preamble = Preamble.above(table, file);
        Double heightM = Heights.ofWind(setting(preamble, "Hub-Height")).orElse(null);
        List<Trace> traces = Role.traces(table, heading -> roles(heading, heightM));
        Recordings.requireSpeed(table, traces, request, "M(m/s)");
        return Recordings.stating(
                Recording.of(table, List.of("YYYYMMDD", "HHMM"), traces),
                Offsets.parse(setting(preamble, "Timezone")),
                Places.parse(setting(preamble, "Lat"), setting(preamble, "Lon")),
                Optional.empty());
    }

    private static String setting(Preamble preamble, String key) {
        return preamble.find(Pattern.compile("(?i)\\b" + key + " ?= {0,9}((?:UTC)?[+-]?\\d{1,4}(?:[.,:]\\d{1,20})?)"))
                .orElse("");
    }

    private static List<Role> roles(Heading heading, @Nullable Double heightM) {
        return switch (Heading.keyOf(heading.text().split("\\(", 2)[0])) {
            case "m" -> List.of(Role.at(heightM, Quantity.SPEED, Statistic.MEAN));
            case "sd" -> List.of(Role.at(heightM, Quantity.SPEED, Statistic.SD));
            case "d" -> List.of(Role.at(heightM, Quantity.DIRECTION, Statistic.MEAN));
            case "dsd" -> List.of(Role.at(heightM, Quantity.DIRECTION, Statistic.SD));
            case "t" -> List.of(Role.at(heightM, Quantity.TEMPERATURE, Statistic.MEAN));
            case "pre" -> List.of(Role.at(heightM, Quantity.PRESSURE, Statistic.MEAN));
            case "rh" -> List.of(Role.at(heightM, Quantity.HUMIDITY, Statistic.MEAN));
            default -> List.of();
        };
    }
}
