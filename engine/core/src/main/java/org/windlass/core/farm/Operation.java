package org.windlass.core.farm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.windlass.api.Column;
import org.windlass.api.loss.Effect;

/**
 * Runs a farm through its cases under some rules, and credits each lost kWh to the first rule that takes it.
 *
 * <p>A case is solved once without orders, and once more for each rule that has an order in it, with that rule and all before it.
 */
public final class Operation {
    private static final int TASKS = 8;

    /** Hears of one block of cases at a time, each task with a listener of its own. */
    public interface Listener {
        /** The arrays are filled up to {@code count}, and are reused. The gross and the waked power are the farm's, and the net power is by rotor. */
        void solved(int[] cases, int count, double[] grossKw, double[] wakedKw, double[][] netKw);
    }

    /**
     * Mean powers by rotor.
     *
     * @param leftKw after each effect in turn
     * @param listeners in a fixed order
     */
    public record Outcome<L>(Column grossKw, Column wakedKw, List<Column> leftKw, List<L> listeners) {
        public Column netKw() {
            return leftKw.isEmpty() ? wakedKw : leftKw.get(leftKw.size() - 1);
        }
    }

    private record Part<L>(List<Column> sumsKw, L listener) {}

    private final Farm farm;
    private final Cases cases;
    private final Curves curves;
    private final Duties duties;
    private final int[][] cells;

    public Operation(Farm farm, Cases cases, Curves curves) {
        this.farm = farm;
        this.cases = cases;
        this.curves = curves;
        duties = new Duties(farm);
        cells = DirectionCells.group(cases.size(), cases.directionDeg()::get);
    }

    /** Orders come first, then caps, then drains. */
    public static int rank(Effect effect) {
        return effect instanceof Effect.Orders ? 0 : effect instanceof Effect.Cap ? 1 : 2;
    }

    /** The effects are sorted by {@link #rank}. */
    public Outcome<Listener> run(List<Effect> effects) {
        return run(effects, () -> (solved, count, grossKw, wakedKw, netKw) -> {});
    }

    /** The tasks and the order of their sum are fixed, and so is every bit of it. */
    public <L extends Listener> Outcome<L> run(List<Effect> effects, Supplier<L> listeners) {
        Governor governor = new Governor(
                farm.size(),
                effects.stream()
                        .filter(Effect.Orders.class::isInstance)
                        .map(Effect.Orders.class::cast)
                        .toList(),
                curves);
        List<Part<L>> parts = Tasks.inOrder(
                TASKS, () -> new OperationWorker(farm, duties, cases, governor, effects), (shift, task) -> {
                    double[][] sumsKw = new double[2 + effects.size()][farm.own()];
                    L listener = listeners.get();
                    // Each task takes some degrees from all round the compass, so that they are equally busy.
                    for (int cell = 0; cell < cells.length; cell++) {
                        if (cell / (5 * DirectionCells.A_DEGREE) % TASKS == task) {
                            shift.work(cells[cell], sumsKw, listener);
                        }
                    }
                    return new Part<>(Arrays.stream(sumsKw).map(Column::of).toList(), listener);
                });
        IntFunction<Column> sum = step -> Column.generate(farm.own(), rotor -> {
            double totalKw = 0;
            for (Part<L> part : parts) {
                totalKw += part.sumsKw().get(step).get(rotor);
            }
            return totalKw;
        });
        List<Column> leftKw = new ArrayList<>(List.of(sum.apply(1)));
        for (int effect = 0; effect < effects.size(); effect++) {
            Column before = leftKw.get(effect);
            Column lostKw = sum.apply(2 + effect);
            leftKw.add(Column.generate(farm.own(), rotor -> before.get(rotor) - lostKw.get(rotor)));
        }
        return new Outcome<>(
                sum.apply(0),
                leftKw.get(0),
                List.copyOf(leftKw.subList(1, leftKw.size())),
                parts.stream().map(Part::listener).toList());
    }
}
