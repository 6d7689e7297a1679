package org.windlass.core.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Column;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.stage.Superposition;
import org.windlass.api.stage.WakeCast;
import org.windlass.api.stage.WakeModel;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;
import org.windlass.core.resource.FreeWind;
import org.windlass.core.resource.Resource;
import org.windlass.testkit.Examples;

class FarmSolverTest {
    private static final double GROWTH = 0.2;

    /** Takes a fiftieth of the caster's own speed, times its Ct, from every hub inside its cone. */
    private static final class Toll implements WakeModel.Wake, Superposition {
        int visits;

        @Override
        public WakeModel.Cone cone(double rotorDiameterM) {
            return new WakeModel.Cone(rotorDiameterM / 2, GROWTH);
        }

        @Override
        public void cast(WakeCast cast) {
            for (int target = 0; target < cast.targets(); target++) {
                visits++;
                if (cast.radialM(target) < cast.rotorDiameterM() / 2 + GROWTH * cast.downwindM(target)) {
                    cast.addDeficit(target, cast.ct()[0] / 50, cast.speedMs());
                }
            }
        }

        @Override
        public Superposition superposition() {
            return this;
        }

        @Override
        public void add(double[] totals, double factor, double[] deficitMs, int cases) {
            totals[0] += factor * deficitMs[0];
        }

        @Override
        public double deficitMs(double total) {
            return total;
        }
    }

    private static List<Rotor> scatter(int count, Random random) {
        return Stream.generate(() -> new Rotor(
                        new Position(random.nextDouble(2e4), random.nextDouble(2e4)),
                        random.nextDouble(80, 150),
                        random.nextDouble(60, 150),
                        Examples.TURBINE.curve()))
                .limit(count)
                .toList();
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
                        && Math.hypot(apartM * Math.sin(offAxis), rotor.hubHeightM() - other.hubHeightM())
                                < other.diameterM() / 2 + GROWTH * downwindM) {
                    double casterMs = plainSpeedMs(rotors, directionDeg, j, known);
                    speedMs -= casterMs * other.curve().ct(casterMs) / 50;
                }
            }
            known[index] = Math.max(0, speedMs);
        }
        return known[index];
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 32, 33, 200})
    void theIndexMissesNoPair(int count) {
        Random random = new Random(count);
        List<Rotor> rotors = scatter(count, random);
        FarmSolver solver = new FarmSolver(rotors, new Toll(), new double[] {1});

        for (double directionDeg : random.doubles(12, 0, 360).toArray()) {
            solver.solve(directionDeg, Column.constant(count, 10).toArray());
            double[] known = new double[count];
            for (int i = 0; i < count; i++) {
                assertThat(solver.speedMs(i, 0)).isCloseTo(plainSpeedMs(rotors, directionDeg, i, known), within(1e-9));
            }
        }
    }

    @Test
    void onlyPairsInLineAreVisited() {
        List<Rotor> row = IntStream.range(0, 100)
                .mapToObj(i -> new Rotor(new Position(500.0 * i, 0), 80, 90, Examples.TURBINE.curve()))
                .toList();
        Toll toll = new Toll();
        FarmSolver solver = new FarmSolver(row, toll, new double[] {1});

        solver.solve(30, Column.constant(100, 10).toArray());
        assertThat(toll.visits).isZero();
        solver.solve(270, Column.constant(100, 10).toArray());
        assertThat(toll.visits).isEqualTo(100 * 99 / 2);
    }

    @ParameterizedTest
    @CsvSource({"6, 2.367", "8, 1.648", "10, 1.131"})
    void theSensitivityOfOneTurbine(double scaleMs, double expected) {
        Resource wind =
                Resource.of(new WindClimate(80, 0, List.of(new WindClimate.Sector(1, new Weibull(scaleMs, 2)))));
        Farm farm =
                new Farm(scatter(1, new Random(1)), List.of(new FreeWind(wind, FlowModel.Transfer.NONE)), new Toll());

        assertThat(FarmEnergy.stationary(farm, 8766).sensitivity()).isCloseTo(expected, within(5e-4));
    }
}
