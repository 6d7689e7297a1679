package org.windlass.core.farm;

import java.util.List;

/** The wind as it is, and 1 % weaker and stronger, from which the sensitivity follows. */
enum WindLevel {
    WEAKER(0.99),
    ACTUAL(1),
    STRONGER(1.01);

    static final List<WindLevel> ALL = List.of(values());

    final double factor;

    WindLevel(double factor) {
        this.factor = factor;
    }
}
