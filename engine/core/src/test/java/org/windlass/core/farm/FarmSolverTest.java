package org.windlass.core.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeCast;
import org.windlass.api.wake.WakeModel;
import org.windlass.api.wake.WakeShape;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;
import org.windlass.testkit.Examples;

class FarmSolverTest {
    private static final double GROWTH = 0.2;

    private static final Superposition.Sum LINEAR = (terms, totals, cases) -> {
        for (int term = 0; term < terms.count(); term++) {
            for (int c = 0; c < cases; c++) {
                totals[c] += terms.factor(term) * terms.strengthMs(term)[c];
            }
        }
    };

    /** Takes a share of the caster's own speed, times its Ct, from every hub inside its cone. */
    private static final class Toll implements WakeModel.Deficit {
        final double share;
        final AtomicInteger visits = new AtomicInteger();

        Toll(double share) {
            this.share = share;
        }

        @Override
        public void cast(WakeCast cast) {
            int targets = cast.findTargets(cast.rotorDiameterM() / 2, GROWTH);
            visits.addAndGet(targets);
            for (int c = 0; c < cast.cases(); c++) {
                cast.strengthMs()[c] = cast.speedMs()[c] * cast.ct()[c];
            }
            for (int target = 0; target < targets; target++) {
                cast.add(
                        target,
                        offAxis -> offAxis < 1 ? 1 : 0,
                        cast.rotorDiameterM() / 2 + GROWTH * cast.downwindM(target),
                        share);
            }
        }

        Wakes wakes() {
            return new Wakes(
                    this, LINEAR, (shape, offAxis, radius) -> shape.at(offAxis), false, null, 0, Wakes.Blame.NONE);
        }
    }

    private static List<Rotor> scatter(int count, double sideM, PowerCurve curve, Random random) {
        return Stream.generate(() -> new Rotor(
                        new Position(random.nextDouble(sideM), random.nextDouble(sideM)),
                        random.nextDouble(60),
                        random.nextDouble(80, 150),
                        random.nextDouble(60, 150),
                        curve,
                        Ambient.UNKNOWN))
                .limit(count)
                .toList();
    }

    private static void solve(FarmSolver solver, int count, double directionDeg) {
        solver.solve(directionDeg, Collections.nCopies(count, new double[] {10}).toArray(double[][]::new), 1);
    }

    private static Farm farm(List<Rotor> rotors, Wind wind, double share) {
        return new Farm(
                rotors,
                Collections.nCopies(rotors.size(), new FreeWind(Resource.of(wind), FlowModel.Transfer.NONE)),
                rotors.size(),
                new Toll(share).wakes());
    }

    private static WindClimate weibull(double scaleMs, double shape) {
        return new WindClimate(80, 0, List.of(new WindClimate.Sector(1, new Weibull(scaleMs, shape))));
    }

    /** The same model over all pairs, by recursion instead of sorting. */
    private static double plainSpeedMs(List<Rotor> rotors, double directionDeg, int index, double[] known) {
        if (known[index] == 0) {
            double speedMs = 10;
            Rotor rotor = rotors.get(index);
            for (int j = 0; j < rotors.size(); j++) {
                Rotor other = rotors.get(j);
                double apartM = rotor.position().distanceM(other.position());
                double offAxis = Math.atan2(
                                other.position().xM() - rotor.position().xM(),
                                other.position().yM() - rotor.position().yM())
                        - Math.toRadians(directionDeg);
                double downwindM = apartM * Math.cos(offAxis);
                if (downwindM > 0
                        && Math.hypot(
                                        apartM * Math.sin(offAxis),
                                        rotor.groundM() + rotor.hubHeightM() - other.groundM() - other.hubHeightM())
                                < other.diameterM() / 2 + GROWTH * downwindM) {
                    double casterMs = plainSpeedMs(rotors, directionDeg, j, known);
                    speedMs -= casterMs * other.curve().ct(casterMs) / 200;
                }
            }
            known[index] = speedMs;
        }
        return known[index];
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 33, 145, 601})
    void theIndexMissesNoPair(int count) {
        Random random = new Random(count);
        List<Rotor> rotors = scatter(count, 2e4, Examples.TURBINE.curve(), random);
        FarmSolver solver = new FarmSolver(rotors, new Toll(1.0 / 200).wakes(), 1);

        for (double directionDeg : new double[] {random.nextDouble(360), 0, 1.5, 270}) {
            solve(solver, count, directionDeg);
            double[] known = new double[count];
            for (int i = 0; i < count; i++) {
                assertThat(solver.speedMs(i)[0]).isCloseTo(plainSpeedMs(rotors, directionDeg, i, known), within(1e-9));
            }
        }
    }

    @Test
    void onlyPairsInLineAreVisited() {
        List<Rotor> row = IntStream.range(0, 100)
                .mapToObj(i ->
                        new Rotor(new Position(500.0 * i, 0), 0, 80, 90, Examples.TURBINE.curve(), Ambient.UNKNOWN))
                .toList();
        Toll toll = new Toll(0.01);
        FarmSolver solver = new FarmSolver(row, toll.wakes(), 1);

        solve(solver, 100, 30);
        assertThat(toll.visits).hasValue(0);
        solve(solver, 100, 270);
        assertThat(toll.visits).hasValue(100 * 99 / 2);
    }

    @ParameterizedTest
    @CsvSource({"6, 2.367", "8, 1.648", "10, 1.131"})
    void theSensitivityOfOneTurbine(double scaleMs, double expected) {
        assertThat(FarmEnergy.stationary(
                                farm(scatter(1, 1, Examples.TURBINE.curve(), new Random(1)), weibull(scaleMs, 2), 0),
                                8766)
                        .sensitivity())
                .isCloseTo(expected, within(5e-4));
    }

    /** Curves with jumps and dips in power and Ct, in broad and narrow winds. The reference solves every bin of 0.1 m/s, whose edges are its own. */
    @ParameterizedTest
    @CsvSource({"1, 2", "2, 2", "3, 2", "4, 3", "5, 1.5", "6, 8", "7, 20", "8, 2"})
    void theDefaultIntegrationKeepsToFineBinsForAnyCurve(int seed, double shape) {
        Random random = new Random(seed);
        List<PowerCurve.Row> rows = new ArrayList<>();
        for (double speedMs = 3 + 0.1 * random.nextInt(10); speedMs < 22; speedMs += 0.1 * random.nextInt(2, 25)) {
            // Each jump lies on an edge of the default's bins, or two bins of 0.1 m/s would differ by more than is
            // tested.
            for (double nudgeMs : new double[] {-1e-6, 1e-6}) {
                rows.add(new PowerCurve.Row(
                        speedMs + nudgeMs,
                        Math.min(2000, 2 * Math.pow(speedMs, 3)) * random.nextDouble(0.7, 1),
                        random.nextDouble(0.3, 1)));
            }
        }
        PowerCurve curve = new PowerCurve(rows, 1.225);
        List<Rotor> rotors = scatter(30, 3000, curve, random);
        Weibull speed = new Weibull(8, shape);
        Farm farm = farm(rotors, weibull(8, shape), 0.08);
        FarmSolver solver = new FarmSolver(rotors, farm.wakes(), 230);
        double[] speedsMs =
                IntStream.range(0, 230).mapToDouble(bin -> 0.05 + 0.1 * bin).toArray();
        double fineKw = 0;
        for (int degree = 0; degree < 360; degree++) {
            solver.solve(degree + 0.5, Collections.nCopies(30, speedsMs).toArray(double[][]::new), 230);
            for (int bin = 0; bin < 230; bin++) {
                double share = (speed.below(speedsMs[bin] + 0.05) - speed.below(0.1 * bin)) / 360;
                for (int rotor = 0; rotor < 30; rotor++) {
                    fineKw += share * solver.powerKw(rotor)[bin];
                }
            }
        }

        assertThat(FarmEnergy.stationary(farm, 1e6).afterWakesGwh().present().sum())
                .isCloseTo(fineKw, withinPercentage(0.05));
    }

    @Test
    void theSpreadOfDirectionsHasTheVarianceOfBothItsParts() {
        DirectionSpread spread = DirectionSpread.of(6, 3);

        assertThat(spread.offsetsDeg().map(offset -> offset * offset).mean(spread.weights()))
                .isCloseTo(6.0 * 6 / 12 + 3 * 3, within(0.01));
    }

    /** Cones may differ by direction or by rotor, and rotors by size. Only where none does is anything reused. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.001, 0, 0", "0, 0.001, 0", "0, 0, 1"})
    void reusingTheOppositeWindChangesNothing(double perDegree, double perHubM, double moreDiameterM) {
        List<Rotor> rotors = scatter(60, 3000, Examples.TURBINE.curve(), new Random(3)).stream()
                .map(one -> new Rotor(
                        one.position(),
                        one.groundM(),
                        one.hubHeightM(),
                        90 + moreDiameterM * one.groundM(),
                        one.curve(),
                        one.ambient()))
                .toList();
        WakeShape bell = offAxis -> Math.max(0, 1 - offAxis * offAxis);
        Wakes wakes = new Wakes(
                cast -> {
                    cast.strengthMs()[0] = cast.speedMs()[0] / 2;
                    cast.addCone(bell, 45, 0.05 + perDegree * cast.directionDeg() + perHubM * cast.hubHeightM());
                },
                LINEAR,
                WakeShape::overDisc,
                true,
                null,
                0,
                Wakes.Blame.NONE);
        double[][] freeMs = Collections.nCopies(60, new double[] {10}).toArray(double[][]::new);
        FarmSolver reusing = new FarmSolver(rotors, wakes, 1);
        FarmSolver fresh = new FarmSolver(rotors, wakes, 1);

        reusing.solve(33.5, freeMs, 1);
        reusing.solve(213.5, true, freeMs, 1);
        fresh.solve(213.5, freeMs, 1);

        assertThat(IntStream.range(0, 60)
                        .filter(rotor -> fresh.speedMs(rotor)[0] < 9.9)
                        .count())
                .isGreaterThan(20);
        for (int rotor = 0; rotor < 60; rotor++) {
            assertThat(reusing.speedMs(rotor)[0]).isCloseTo(fresh.speedMs(rotor)[0], within(1e-5));
        }
    }
}
