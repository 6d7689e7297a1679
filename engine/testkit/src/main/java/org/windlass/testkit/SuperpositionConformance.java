package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.wake.Superposition;

/**
 * The checks of a {@link Superposition}.
 *
 * @param <O> the record of its options
 */
public abstract class SuperpositionConformance<O extends Record> extends ConfigurableConformance<O, Superposition<O>> {
    private static final double FACTOR = 0.5;

    /** Wakes in one case, in arrays that have room for two. */
    private record Wakes(Column deficitsMs) implements Superposition.Terms {
        @Override
        public int count() {
            return deficitsMs.size();
        }

        @Override
        public double factor(int term) {
            return FACTOR;
        }

        @Override
        public double[] strengthMs(int term) {
            return new double[] {deficitsMs.get(term) / FACTOR, Double.NaN};
        }
    }

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected SuperpositionConformance(Superposition<O> superposition, String options) {
        super(superposition, options);
    }

    /** The deficit of some wakes together, to hold against a formula. */
    protected final double togetherMs(double... deficitsMs) {
        return total(method().configure(options()), List.of(Column.of(deficitsMs)));
    }

    @Override
    final Work work() {
        Superposition.Sum sum = method().configure(options());
        return findings -> Column.generate(200, step -> total(sum, List.of(Column.of(0.01 * step, 1, 0.3))));
    }

    @Test
    void leavesOneWakeAsItIs() {
        assertEquals(0, togetherMs(), 1e-12, "The deficit of no wake");
        assertEquals(1.5, togetherMs(1.5), 1e-12, "The deficit of one wake");
    }

    @Test
    void givesFromTheDeepestWakeToTheSumOfAll() {
        assertWithin(2 - 1e-12, 3.5 + 1e-12, togetherMs(1, 2, 0.5), "The deficit of wakes of 1, 2 and 0.5 m/s");
    }

    @Test
    void takesWakesInAnyOrderAndInSeveralCalls() {
        assertEquals(
                togetherMs(1, 2, 0.5),
                total(method().configure(options()), List.of(Column.of(2), Column.of(), Column.of(0.5, 1))),
                1e-12,
                "The deficit of the same wakes in three calls");
    }

    private static double total(Superposition.Sum sum, List<Column> calls) {
        double[] totals = new double[2];
        calls.forEach(deficitsMs -> sum.add(new Wakes(deficitsMs), totals, 1));
        sum.finish(totals, 1);
        return totals[0];
    }
}
