package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.windlass.api.wake.BlockageModel;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.core.farm.Wakes;
import org.windlass.core.project.WakeOptions;
import org.windlass.host.options.Choice;

/**
 * Finds the method that made the solver fail. Four of them meet in its inner loops, which stay free of guards: the direction that
 * failed is solved again with guarded ones.
 */
record WakeBlame(WakeOptions options) implements Wakes.Blame {
    private static final String FINITE = "a finite number";

    @Override
    public void solveAgain(Wakes wakes, Consumer<Wakes> solve) {
        BlockageModel.Induction induction = wakes.blockage();
        Wakes guarded = new Wakes(
                wakes.deficit(),
                sum(wakes.sum()),
                average(wakes.average()),
                wakes.groundMirror(),
                induction == null ? null : induction(induction),
                wakes.directionSigmaDeg(),
                Wakes.Blame.NONE);
        options.model().method().call(unused -> {
            solve.accept(guarded);
            return true;
        });
    }

    /** What the wake model gives as NaN is its own fault. */
    private Superposition.Sum sum(Superposition.Sum sum) {
        return new Superposition.Sum() {
            @Override
            public void add(Superposition.Terms terms, double[] totals, int cases) {
                boolean sound = IntStream.range(0, terms.count())
                        .allMatch(term -> Double.isFinite(terms.factor(term) * sumOf(terms.strengthMs(term), cases)));
                change(totals, cases, sound, () -> sum.add(terms, totals, cases));
            }

            @Override
            public void finish(double[] totals, int cases) {
                change(totals, cases, true, () -> sum.finish(totals, cases));
            }
        };
    }

    private void change(double[] totals, int cases, boolean sound, Runnable change) {
        number(options.superposition(), sound && Double.isFinite(sumOf(totals, cases)), () -> {
            change.run();
            return sumOf(totals, cases);
        });
    }

    /** The shape is the wake model's, so it is tried before the average gets it. */
    private RotorAverage.Average average(RotorAverage.Average average) {
        return (shape, offAxis, radius) -> number(
                options.rotorAverage(),
                Double.isFinite(offAxis + radius + shape.at(offAxis) + shape.overDisc(offAxis, radius)),
                () -> average.share(shape, offAxis, radius));
    }

    private BlockageModel.Induction induction(BlockageModel.Induction induction) {
        Choice<?> blockage = requireNonNull(options.blockage());
        return new BlockageModel.Induction() {
            @Override
            public double strength(double ct) {
                return number(blockage, true, () -> induction.strength(ct));
            }

            @Override
            public double share(double downwind, double offAxis) {
                return number(blockage, true, () -> induction.share(downwind, offAxis));
            }
        };
    }

    private static double number(Choice<?> method, boolean soundInput, DoubleSupplier answer) {
        double value = method.call(unused -> answer.getAsDouble());
        method.installed().require(!soundInput || Double.isFinite(value), FINITE);
        return value;
    }

    private static double sumOf(double[] values, int count) {
        return Arrays.stream(values, 0, count).sum();
    }
}
