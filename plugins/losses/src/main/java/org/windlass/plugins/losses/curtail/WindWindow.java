package org.windlass.plugins.losses.curtail;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.loss.Order;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Quantity;

/** The keys that say in which wind a rule holds. */
public record WindWindow(
        @Option(
                doc =
                        "The wind direction at the hub at which the rule's sector starts, clockwise from true north. It needs until_deg.",
                min = 0,
                max = 360)
        @Nullable
        Double fromDeg,

        @Option(
                doc = "The wind direction at the hub at which the rule's sector ends. It may lie beyond north.",
                min = 0,
                max = 360)
        @Nullable
        Double untilDeg,

        @Option(
                doc = "The rule holds only while the turbine's own speed, with wakes, is this or more.",
                min = 0,
                max = 100)
        @Nullable
        Double fromMs,

        @Option(
                doc = "The rule holds only while the turbine's own speed, with wakes, is below this.",
                min = 0,
                max = 100)
        @Nullable
        Double untilMs) {
    public WindWindow {
        if ((fromDeg == null) != (untilDeg == null)) {
            throw new InputException("Only one of from_deg and until_deg is given.", "Give both.");
        }
        if (fromDeg != null && untilDeg != null && widthDeg(fromDeg, untilDeg) == 0) {
            throw new InputException(
                    "from_deg and until_deg are the same direction.",
                    "Correct one, or write 0 and 360 for all directions.");
        }
        if (untilMs != null && requireNonNullElse(fromMs, 0.0) >= untilMs) {
            throw new InputException("until_ms is not above from_ms.", "Swap or correct them.");
        }
    }

    void check(Plant plant) {
        if (fromDeg != null
                && !plant.campaigns().isEmpty()
                && plant.campaigns()
                        .get(0)
                        .cleaned()
                        .heightsM(Quantity.DIRECTION)
                        .isEmpty()) {
            throw new InputException(
                    "A rule by direction needs a vane, and "
                            + plant.campaigns().get(0).mast() + " has none.",
                    "List a sensor with measures: direction, or state the loss as a percent.");
        }
    }

    /** For those of some cases that lie in the window. */
    Order order(int turbine, BitSet cases, Weather weather, Action.Ready action) {
        BitSet kept = cases;
        if (fromDeg != null && untilDeg != null) {
            double widthDeg = widthDeg(fromDeg, untilDeg);
            kept = new BitSet();
            for (int i = cases.nextSetBit(0); i >= 0; i = cases.nextSetBit(i + 1)) {
                if (Directions.normalise(weather.directionDeg(turbine, i) - fromDeg) < widthDeg) {
                    kept.set(i);
                }
            }
        }
        return new Order(
                turbine,
                kept,
                requireNonNullElse(fromMs, 0.0),
                requireNonNullElse(untilMs, Double.POSITIVE_INFINITY),
                action.mode(),
                unused -> action.limitKw());
    }

    private static double widthDeg(double fromDeg, double untilDeg) {
        return untilDeg >= fromDeg ? untilDeg - fromDeg : untilDeg - fromDeg + 360;
    }
}
