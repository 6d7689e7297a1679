package org.windlass.testkit;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.NoOptions;
import org.windlass.api.wake.BlockageModel;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeCast;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wake.WakeShape;
import org.windlass.api.wake.WakeTurbulenceModel;

/** Faults of the methods that the farm solver calls. */
final class WrongWakes {
    private static final WakeShape TOP_HAT = offAxis -> offAxis < 1 ? 1 : 0;

    /** The deficit just behind the rotor, in one case. */
    private interface Strength {
        double of(WakeCast cast, int index);
    }

    private interface Share {
        double at(double downwind, double offAxis);
    }

    private static final Strength MOMENTUM = (cast, c) -> cast.speedMs()[c] * (1 - Math.sqrt(1 - cast.ct()[c]));
    private static final Share DIPOLE = (downwind, offAxis) -> -downwind / Math.pow(Math.hypot(downwind, offAxis), 3);

    private WrongWakes() {}

    static List<Fault> faults() {
        RotorAverage.Average hub = (shape, offAxis, radius) -> shape.at(offAxis);
        return List.of(
                ofStrength("takesNoMoreWindThanThereIs", (cast, c) -> 3 * MOMENTUM.of(cast, c)),
                ofStrength(
                        "takesNoMoreWindThanThereIs",
                        (cast, c) -> MOMENTUM.of(cast, c) * (1 - cast.turbulenceIntensity())),
                ofStrength("castsNoWakeWithoutThrust", (cast, c) -> cast.speedMs()[c] / 2),
                Fault.of("castsAWakeThatFades", growth -> wake(MOMENTUM, growth), 0.05, 0.0),
                ofStrength("keepsTheCasesApart", (cast, c) -> MOMENTUM.of(cast, 0)),
                ofStrength("leavesTheSolversArraysAlone", (cast, c) -> cast.speedMs()[c] *= 0.5),
                ofSum("leavesOneWakeAsItIs", (total, deficitMs) -> total + deficitMs * deficitMs),
                ofSum("givesFromTheDeepestWakeToTheSumOfAll", (total, deficitMs) -> deficitMs),
                ofSum("takesWakesInAnyOrderAndInSeveralCalls", (total, deficitMs) -> 0.9 * total + deficitMs),
                Fault.of(
                        "feelsAllOfAnEvenWakeThatCoversTheRotor",
                        WrongWakes::average,
                        hub,
                        (shape, offAxis, radius) -> Math.PI * radius * radius * shape.at(offAxis)),
                Fault.of(
                        "feelsNothingOfAWakeThatPassesBy",
                        WrongWakes::average,
                        hub,
                        (shape, offAxis, radius) -> shape.at(radius)),
                Fault.of(
                        "givesATinyRotorTheWakeAtItsHub",
                        WrongWakes::average,
                        hub,
                        (shape, offAxis, radius) -> shape.at(offAxis / 2)),
                Fault.<DoubleUnaryOperator>of(
                        "blocksNothingWithoutThrust", strength -> blockage(strength, DIPOLE), ct -> ct / 4, ct -> 0.2),
                ofShare("slowsTheWindAheadAndLessFarOff", (downwind, offAxis) -> -DIPOLE.at(downwind, offAxis)),
                ofShare("isSmallAllAroundTheRotor", (downwind, offAxis) -> 1 / (downwind * downwind)),
                ofTurbulence("givesALoneTurbineTheAmbientTurbulence", (sdMs, neighbours) -> 1.1 * sdMs),
                ofTurbulence("addsTurbulenceBehindANeighbour", (sdMs, neighbours) -> sdMs));
    }

    private static Fault ofStrength(String check, Strength wrong) {
        return Fault.of(check, strength -> wake(strength, 0.05), MOMENTUM, wrong);
    }

    private static MethodConformance<?> wake(Strength strength, double growth) {
        class Wrong extends Fake implements WakeModel<NoOptions> {
            @Override
            public Preset preset() {
                return new Preset("linear", "disc", false);
            }

            @Override
            public Deficit configure(NoOptions options, Findings findings) {
                return cast -> {
                    for (int c = 0; c < cast.cases(); c++) {
                        cast.strengthMs()[c] = strength.of(cast, c);
                    }
                    cast.addCone(TOP_HAT, cast.rotorDiameterM() / 2, growth);
                };
            }
        }
        return new WakeModelConformance<>(new Wrong(), "{}") {};
    }

    private static Fault ofSum(String check, DoubleBinaryOperator wrong) {
        return Fault.of(check, WrongWakes::superposition, Double::sum, wrong);
    }

    private static MethodConformance<?> superposition(DoubleBinaryOperator add) {
        class Wrong extends Fake implements Superposition<NoOptions> {
            @Override
            public Sum configure(NoOptions options) {
                return (terms, totals, cases) -> {
                    for (int term = 0; term < terms.count(); term++) {
                        totals[0] = add.applyAsDouble(totals[0], terms.factor(term) * terms.strengthMs(term)[0]);
                    }
                };
            }
        }
        return new SuperpositionConformance<>(new Wrong(), "{}") {};
    }

    private static MethodConformance<?> average(RotorAverage.Average average) {
        class Wrong extends Fake implements RotorAverage<NoOptions> {
            @Override
            public Average configure(NoOptions options) {
                return average;
            }
        }
        return new RotorAverageConformance<>(new Wrong(), "{}") {};
    }

    private static Fault ofShare(String check, Share wrong) {
        return Fault.of(check, share -> blockage(ct -> ct / 4, share), DIPOLE, wrong);
    }

    private static MethodConformance<?> blockage(DoubleUnaryOperator strength, Share share) {
        class Wrong extends Fake implements BlockageModel<NoOptions>, BlockageModel.Induction {
            @Override
            public Induction configure(NoOptions options) {
                return this;
            }

            @Override
            public double strength(double ct) {
                return strength.applyAsDouble(ct);
            }

            @Override
            public double share(double downwind, double offAxis) {
                return share.at(downwind, offAxis);
            }
        }
        return new BlockageModelConformance<>(new Wrong(), "{}") {};
    }

    private static Fault ofTurbulence(String check, DoubleBinaryOperator wrong) {
        return Fault.of(check, WrongWakes::turbulence, Math::hypot, wrong);
    }

    /** The effective deviation follows from the ambient one and the number of neighbours. */
    private static MethodConformance<?> turbulence(DoubleBinaryOperator effective) {
        class Wrong extends Fake implements WakeTurbulenceModel<NoOptions> {
            @Override
            public Column effectiveSdMs(List<Neighbour> neighbours, List<Inflow> inflows, NoOptions options) {
                return Column.generate(
                        inflows.size(),
                        i -> effective.applyAsDouble(inflows.get(i).sdMs().get(0), neighbours.size()));
            }
        }
        return new WakeTurbulenceModelConformance<>(new Wrong(), "{}") {};
    }
}
