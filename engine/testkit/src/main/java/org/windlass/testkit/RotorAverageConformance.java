package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.WakeShape;

/**
 * The checks of a {@link RotorAverage}.
 *
 * @param <O> the record of its options
 */
public abstract class RotorAverageConformance<O extends Record> extends ConfigurableConformance<O, RotorAverage<O>> {
    private static final WakeShape TOP_HAT = offAxis -> offAxis < 1 ? 1 : 0;
    private static final WakeShape BELL = offAxis -> Math.exp(-offAxis * offAxis / 2);

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected RotorAverageConformance(RotorAverage<O> average, String options) {
        super(average, options);
    }

    @Override
    final Work work() {
        RotorAverage.Average average = method().configure(options());
        return findings -> Column.generate(200, step -> average.share(BELL, 0.02 * step, 0.5));
    }

    @Test
    void feelsAllOfAnEvenWakeThatCoversTheRotor() {
        assertEquals(1, method().configure(options()).share(TOP_HAT, 0.2, 0.5), 1e-9, "The share within a top hat");
    }

    @Test
    void feelsNothingOfAWakeThatPassesBy() {
        assertEquals(0, method().configure(options()).share(TOP_HAT, 1.6, 0.5), 1e-9, "The share beside a top hat");
    }

    @Test
    void givesATinyRotorTheWakeAtItsHub() {
        assertEquals(
                BELL.at(1),
                method().configure(options()).share(BELL, 1, 1e-4),
                1e-3,
                "The share one width off the axis");
    }
}
