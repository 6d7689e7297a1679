package org.windlass.core.series;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Location;
import org.windlass.api.read.Heading;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;

/**
 * What one file adds to a series.
 *
 * @param stampsS as the file has them, in seconds since 1970-01-01 UTC
 * @param zone that of its stamps, where the project or the file's header gives it
 * @param zoneKnown false if the stamps are merely taken as UTC, which only a survey does
 * @param others in a survey, the columns of numbers that belong to no sensor
 */
record Part(
        String file,
        String format,
        Column stampsS,
        Column lines,
        Stamp stamps,
        @Nullable ZoneId zone,
        boolean zoneKnown,
        @Nullable LatLon place,
        List<Heading> headings,
        List<Reading> readings,
        Map<String, Column> others) {

    Location at(int row) {
        return new Location(file, (int) lines.get(row));
    }
}
