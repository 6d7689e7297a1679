package org.windlass.plugins.profile;

import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;
import org.windlass.testkit.Examples;

/** Small masts and climates. */
final class Masts {
    static final WindClimate CLIMATE_AT_10_M =
            new WindClimate(10, 0, List.of(new WindClimate.Sector(1, new Weibull(5, 2))));

    private Masts() {}

    static Channel cup(double heightM, double... speedMs) {
        return new Channel("cup " + heightM, Quantity.SPEED, heightM, Column.of(speedMs));
    }

    static Channel vane(double heightM, double... directionDeg) {
        return new Channel("vane " + heightM, Quantity.DIRECTION, heightM, Column.of(directionDeg));
    }

    /** Each record stands for a month, so that a few make a long campaign. */
    static Series mast(Channel... channels) {
        return new Series(
                Examples.axis("2024-01-01", 30 * 86_400, channels[0].values().size()), List.of(channels));
    }
}
