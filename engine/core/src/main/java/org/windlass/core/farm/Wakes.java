package org.windlass.core.farm;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.windlass.api.wake.BlockageModel;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeModel;

/**
 * The project's choices on wakes, ready for the solver.
 *
 * @param blockage null without it
 * @param directionSigmaDeg the standard deviation of the wakes' direction about that of the wind
 */
public record Wakes(
        WakeModel.Deficit deficit,
        Superposition.Sum sum,
        RotorAverage.Average average,
        boolean groundMirror,
        BlockageModel.@Nullable Induction blockage,
        double directionSigmaDeg,
        Blame blame) {
    /** Names the method at fault when the solver fails. */
    public interface Blame {
        Blame NONE = (wakes, solve) -> {};

        /** Throws a failure that names it. {@code solve} repeats the work that failed, with any wakes. */
        void solveAgain(Wakes wakes, Consumer<Wakes> solve);
    }

    /** Under these, no rotor casts a wake. */
    public Wakes none() {
        return new Wakes(cast -> {}, sum, average, false, null, 0, blame);
    }

    public Wakes withoutBlockage() {
        return new Wakes(deficit, sum, average, groundMirror, null, directionSigmaDeg, blame);
    }
}
