package org.windlass.core.series;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Series;

/**
 * A series as its files have it.
 *
 * @param series in a survey, a height that nothing gives is NaN
 * @param gauges by the name of their channel
 * @param zone that of the periods in the project; null if neither the project nor a file's header gives one
 * @param zoneKnown false if the stamps are merely taken as UTC, which only a survey does
 * @param records the intervals that have a row
 * @param others in a survey, the columns of numbers that belong to no sensor
 */
public record LoadedSeries(
        Series series,
        Map<String, Gauge> gauges,
        List<String> formats,
        @Nullable ZoneId zone,
        boolean zoneKnown,
        Stamp stamps,
        @Nullable LatLon place,
        int records,
        Map<String, Column> others) {}
