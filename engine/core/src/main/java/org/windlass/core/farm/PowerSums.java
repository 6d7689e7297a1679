package org.windlass.core.farm;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Each rotor's power without and with wakes, summed over the same flow cases, at each level of the wind. */
final class PowerSums {
    private static final int DEGREES_A_TASK = 10;

    private final Map<WindLevel, double[]> free = new EnumMap<>(WindLevel.class);
    private final Map<WindLevel, double[]> waked = new EnumMap<>(WindLevel.class);

    /** Adds the flow cases of one degree of direction. */
    interface Sweep {
        void add(int degree, PowerSums sums);
    }

    private PowerSums(int rotors) {
        for (WindLevel level : WindLevel.ALL) {
            free.put(level, new double[rotors]);
            waked.put(level, new double[rotors]);
        }
    }

    /** Sweeps the compass on all cores. The tasks and the order of their sum are fixed, and so is every bit of it. */
    static PowerSums overCompass(int rotors, Supplier<Sweep> sweeps) {
        List<PowerSums> parts = IntStream.range(0, 360 / DEGREES_A_TASK)
                .parallel()
                .mapToObj(task -> {
                    PowerSums part = new PowerSums(rotors);
                    Sweep sweep = sweeps.get();
                    IntStream.range(0, DEGREES_A_TASK).forEach(i -> sweep.add(task * DEGREES_A_TASK + i, part));
                    return part;
                })
                .toList();
        PowerSums total = new PowerSums(rotors);
        for (PowerSums part : parts) {
            for (WindLevel level : WindLevel.ALL) {
                for (int rotor = 0; rotor < rotors; rotor++) {
                    total.add(level, rotor, part.free(level)[rotor], part.waked(level)[rotor]);
                }
            }
        }
        return total;
    }

    void add(WindLevel level, int rotor, double freeKw, double wakedKw) {
        free(level)[rotor] += freeKw;
        waked(level)[rotor] += wakedKw;
    }

    /** Waked over free power. */
    double efficiency(WindLevel level, int rotor) {
        return free(level)[rotor] > 0 ? waked(level)[rotor] / free(level)[rotor] : 1;
    }

    private double[] free(WindLevel level) {
        return requireNonNull(free.get(level));
    }

    private double[] waked(WindLevel level) {
        return requireNonNull(waked.get(level));
    }
}
