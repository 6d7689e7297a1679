package org.windlass.core.draft;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.read.Stamp;
import org.windlass.api.site.LatLon;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.core.series.Gauge;
import org.windlass.core.series.LoadedSeries;

/**
 * As much of one file of a series as a draft needs.
 *
 * @param sample the values of its first wind speed, by which it is held against other files
 * @param warm the thermometers whose values are too high for °C
 * @param doubt what had to be supposed to read it
 */
record SeriesFile(
        String path,
        String format,
        List<Gauge> gauges,
        TimeAxis time,
        Column sample,
        boolean zoneKnown,
        Stamp stamps,
        @Nullable LatLon place,
        Set<String> warm,
        @Nullable Doubt doubt) {
    private static final double WARMEST_USUAL_K = 273.15 + 50;

    /** A key that the user must give, and what to write there. */
    record Doubt(String key, String remedy) {}

    static SeriesFile of(String path, LoadedSeries loaded, @Nullable Doubt doubt) {
        Series series = loaded.series();
        return new SeriesFile(
                path,
                loaded.formats().get(0),
                List.copyOf(loaded.gauges().values()),
                series.time(),
                series.channels(Quantity.SPEED).get(0).values(),
                loaded.zoneKnown(),
                loaded.stamps(),
                loaded.place(),
                series.channels(Quantity.TEMPERATURE).stream()
                        .filter(channel -> 10
                                        * channel.values()
                                                .present()
                                                .filter(kelvin -> kelvin > WARMEST_USUAL_K)
                                                .count()
                                > channel.values().count())
                        .map(Channel::name)
                        .collect(Collectors.toSet()),
                doubt);
    }

    String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** The file's name without its extensions. */
    String stem() {
        return Names.stem(path);
    }

    Set<String> winds() {
        return gauges.stream().filter(Gauge::isWind).map(Gauge::name).collect(Collectors.toSet());
    }

    /** Whether the two have the same wind at nearly all times that both hold; empty if they share too few to tell. */
    Optional<Boolean> agreesWith(SeriesFile other) {
        int shared = 0;
        int equal = 0;
        for (int i = time.indexFrom(other.time.firstS()); i < time.indexFrom(other.time.endS()); i++) {
            int there = other.time.indexFrom(time.startS(i));
            if (there < other.time.size() && sample.has(i) && other.sample.has(there)) {
                shared++;
                equal += Math.abs(sample.get(i) - other.sample.get(there)) < 0.06 ? 1 : 0;
            }
        }
        return shared < 3 ? Optional.empty() : Optional.of(equal >= 0.9 * shared);
    }

    /** Whether it holds the same values in the same order, whatever its clock. */
    boolean repeats(SeriesFile other) {
        return winds().equals(other.winds()) && sample.equals(other.sample);
    }
}
