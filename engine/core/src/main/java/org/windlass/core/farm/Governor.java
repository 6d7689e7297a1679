package org.windlass.core.farm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.loss.Effect;
import org.windlass.api.loss.Order;
import org.windlass.api.site.PowerCurve;

/** Holds each rotor to its orders when its turn in the solver comes, so that its wake is that of how it really runs. */
final class Governor {
    /** Equal sets of cases are one, so that they stay in the cache. */
    private record Command(
            int rule, Order order, BitSet cases, @Nullable IntFunction<PowerCurve> mode) {}

    private final Command[][] commands;

    /** For each rule, the cases in which it has an order for any rotor. */
    private final BitSet[] active;

    /** Empty unless the curves vary. */
    private final List<IntFunction<PowerCurve>> own;

    Governor(int rotors, List<Effect.Orders> rules, Curves curves) {
        List<List<Command>> byRotor =
                Stream.<List<Command>>generate(ArrayList::new).limit(rotors).toList();
        active = Stream.generate(BitSet::new).limit(rules.size()).toArray(BitSet[]::new);
        Map<BitSet, BitSet> sets = new HashMap<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            for (Order order : rules.get(rule).all()) {
                active[rule].or(order.cases());
                byRotor.get(order.turbine())
                        .add(new Command(
                                rule,
                                order,
                                sets.computeIfAbsent(order.cases(), cases -> cases),
                                order.mode() == null ? null : curves.of(order.turbine(), order.mode())));
            }
        }
        commands = byRotor.stream().map(list -> list.toArray(Command[]::new)).toArray(Command[][]::new);
        own = IntStream.range(0, curves.vary() ? rotors : 0)
                .mapToObj(rotor -> curves.of(rotor, null))
                .toList();
    }

    int rules() {
        return active.length;
    }

    boolean acts(int rule, int index) {
        return active[rule].get(index);
    }

    /** The power in a free wind, given that of the rotor's usual curve. */
    double freeKw(int rotor, int index, double speedMs, double usualKw) {
        return own.isEmpty() ? usualKw : own.get(rotor).apply(index).powerKw(speedMs);
    }

    /** For a block whose slots each hold one case, under the rules up to one; -1 is none of them. */
    FarmSolver.Control over(int[] cases, int[] lastRules) {
        return (rotor, speedsMs, powersKw, cts, slots) -> {
            for (int slot = 0; slot < slots && !own.isEmpty(); slot++) {
                PowerCurve curve = own.get(rotor).apply(cases[slot]);
                powersKw[slot] = curve.powerKw(speedsMs[slot]);
                cts[slot] = Math.min(1, curve.ct(speedsMs[slot]));
            }
            for (int slot = 0; slot < slots && commands[rotor].length > 0; slot++) {
                if (lastRules[slot] >= 0) {
                    obey(commands[rotor], cases[slot], lastRules[slot], speedsMs[slot], powersKw, cts, slot);
                }
            }
        };
    }

    private static void obey(
            Command[] commands, int index, int lastRule, double speedMs, double[] powersKw, double[] cts, int slot) {
        double limitKw = Double.POSITIVE_INFINITY;
        boolean switched = false;
        for (int i = 0; i < commands.length && commands[i].rule <= lastRule; i++) {
            Order order = commands[i].order;
            if (speedMs >= order.fromMs() && speedMs < order.untilMs() && commands[i].cases.get(index)) {
                limitKw = Math.min(limitKw, order.limitKw().applyAsDouble(index));
                IntFunction<PowerCurve> mode = commands[i].mode;
                if (mode != null) {
                    PowerCurve curve = mode.apply(index);
                    double powerKw = curve.powerKw(speedMs);
                    if (!switched || powerKw < powersKw[slot]) {
                        powersKw[slot] = powerKw;
                        cts[slot] = Math.min(1, curve.ct(speedMs));
                    }
                    switched = true;
                }
            }
        }
        if (limitKw == 0) {
            powersKw[slot] = 0;
            cts[slot] = 0;
        } else if (limitKw < powersKw[slot]) {
            cts[slot] = deratedCt(cts[slot], limitKw / powersKw[slot]);
            powersKw[slot] = limitKw;
        }
    }

    /**
     * The thrust of a rotor that gives a share of its power, by momentum theory: Ct = 4a(1 − a), and the power goes with a(1 − a)². The new
     * induction is the least root of that cubic.
     */
    static double deratedCt(double ct, double share) {
        double before = (1 - Math.sqrt(1 - ct)) / 2;
        double power = share * before * (1 - before) * (1 - before);
        double after = 4.0 / 3 * Math.pow(Math.sin(Math.asin(Math.min(1, Math.sqrt(27 * power) / 2)) / 3), 2);
        return 4 * after * (1 - after);
    }
}
