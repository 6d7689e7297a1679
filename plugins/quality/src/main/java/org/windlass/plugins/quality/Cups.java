package org.windlass.plugins.quality;

import java.util.Comparator;
import java.util.List;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Series;

/** What the speed sensors of one series say about each other. */
final class Cups {
    /** Under this speed a cup or a vane may rest. */
    static final double CALM_BELOW_MS = 1;

    /** Over this speed every free cup and vane moves. */
    static final double WIND_ABOVE_MS = 2;

    private static final double SAME_HEIGHT_SHARE = 0.025;

    private Cups() {}

    /** The other sensors of the same quantity, the nearest in height first. */
    static List<Channel> others(Series series, Channel sensor) {
        List<Channel> others = nearestFirst(series.channels(sensor.measures()), sensor);
        return others.stream()
                .filter(other -> !other.name().equals(sensor.name()))
                .toList();
    }

    /** In the order of their distance in height from a sensor. */
    static List<Channel> nearestFirst(List<Channel> channels, Channel sensor) {
        return channels.stream()
                .sorted(Comparator.comparing(Channel::heightM, Series.nearestTo(sensor.heightM())))
                .toList();
    }

    /** The other cups at nearly the same height. */
    static List<Channel> partners(Series series, Channel cup) {
        return others(series, cup).stream().filter(other -> level(cup, other)).toList();
    }

    static boolean level(Channel first, Channel second) {
        return Math.abs(first.heightM() - second.heightM())
                <= SAME_HEIGHT_SHARE * Math.max(first.heightM(), second.heightM());
    }
}
