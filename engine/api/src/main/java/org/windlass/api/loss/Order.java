package org.windlass.api.loss;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.windlass.api.site.TurbineType;

/**
 * How one turbine runs in some cases of the {@link Weather}. Of several orders, the one that leaves the least power holds.
 *
 * @param cases must not be changed afterwards; one without wind has no effect
 * @param fromMs with {@code untilMs}, which is excluded, the speeds at which it holds. They are the turbine's own, with wakes.
 * @param mode the type whose power and thrust take the place of its own; null to keep those
 * @param limitKw by case: 0 stops the turbine, and an infinite one is none. The thrust falls with the power.
 */
public record Order(
        int turbine,
        BitSet cases,
        double fromMs,
        double untilMs,
        @Nullable TurbineType mode,
        IntToDoubleFunction limitKw) {
    public Order {
        requireNonNull(cases, "cases");
        requireNonNull(limitKw, "limitKw");
        if (!(fromMs <= untilMs)) {
            throw new IllegalArgumentException("An order needs a range of speeds");
        }
    }

    /** At all speeds. */
    public static Order limit(int turbine, BitSet cases, IntToDoubleFunction limitKw) {
        return new Order(turbine, cases, 0, Double.POSITIVE_INFINITY, null, limitKw);
    }
}
