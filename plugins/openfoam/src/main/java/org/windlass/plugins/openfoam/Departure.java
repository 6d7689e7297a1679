package org.windlass.plugins.openfoam;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindClimate;

/** The wind of one start in each direction that it needs, from which transfers to any end follow. */
final class Departure {
    /** A direction with less of the time than this is not solved, and takes the flow of the nearest that is. */
    private static final double LEAST_FREQUENCY = 1e-3;

    private static final int SECTORS = 72;

    /** In an eddy the mean wind may point anywhere, which says nothing of where wakes go. */
    private static final double MOST_TURNING_DEG = Solution.SEPARATED_DEG;

    /** A solution that arrives at the start within this angle of a wind serves it alone. */
    private static final double NEAR_ENOUGH_DEG = 5;

    /** For one direction at the start: the two solutions around it, and the weight of the second. */
    private record Between(int first, int second, double weight) {}

    final List<Direction> solutions;
    final List<Sample> atStart;

    private final List<Between> compass;

    Departure(List<Direction> solutions, List<Sample> atStart, Sectors sectors) {
        this.solutions = solutions;
        this.atStart = atStart;
        compass = IntStream.range(0, SECTORS)
                .mapToObj(sector -> between(360.0 * sector / SECTORS, sectors.widthDeg()))
                .toList();
    }

    /** The sectors that have wind in a climate. */
    static List<Integer> windy(WindClimate climate, Sectors sectors) {
        Sectors own = new Sectors(climate.sectors().size());
        double[] frequencies = new double[sectors.count()];
        for (int quarter = 0; quarter < 4 * 360; quarter++) {
            double directionDeg = (quarter + 0.5) / 4;
            frequencies[sectors.indexOf(directionDeg)] += climate.sectors()
                            .get(own.indexOf(directionDeg - climate.firstCentreDeg()))
                            .frequency()
                    / (4 * own.widthDeg());
        }
        return IntStream.range(0, frequencies.length)
                .filter(sector -> frequencies[sector] >= LEAST_FREQUENCY)
                .boxed()
                .toList();
    }

    /** The ground turns the wind at the start. These are the further sectors whose solutions would enclose its windy ones as it sees them. */
    List<Integer> lacking(List<Integer> windy, Sectors sectors) {
        List<Integer> solved = solutions.stream()
                .map(direction -> sectors.indexOf(direction.degrees()))
                .toList();
        return windy.stream()
                .flatMap(sector -> {
                    IntToDoubleFunction offDeg = i ->
                            Directions.wrap(sectors.centreDeg(sector) - windFromDeg(i) - turningDeg(atStart.get(i)));
                    int nearest = IntStream.range(0, solved.size())
                            .boxed()
                            .min(Comparator.comparingDouble(i -> Math.abs(offDeg.applyAsDouble(i))))
                            .orElseThrow();
                    double gapDeg = offDeg.applyAsDouble(nearest);
                    return Math.abs(gapDeg) <= NEAR_ENOUGH_DEG
                            ? Stream.<Integer>empty()
                            : Stream.of(
                                    Math.floorMod(solved.get(nearest) + (int) Math.signum(gapDeg), sectors.count()));
                })
                .filter(sector -> !solved.contains(sector))
                .distinct()
                .toList();
    }

    /** {@code end} gives the wind there in a solution. */
    FlowModel.Transfer to(Function<Direction, Sample> end) {
        List<Sample> atEnd = solutions.stream().map(end).toList();
        Function<IntToDoubleFunction, Column> round = value -> Column.generate(SECTORS, sector -> {
            Between between = compass.get(sector);
            return (1 - between.weight()) * value.applyAsDouble(between.first())
                    + between.weight() * value.applyAsDouble(between.second());
        });
        return new FlowModel.Transfer(
                round.apply(i -> atEnd.get(i).speedMs() / atStart.get(i).speedMs()),
                round.apply(i -> turningDeg(atEnd.get(i)) - turningDeg(atStart.get(i))),
                round.apply(i -> atEnd.get(i).inflowDeg()),
                round.apply(i -> atEnd.get(i).turbulenceMs() / atStart.get(i).turbulenceMs()),
                round.apply(i -> atEnd.get(i).separated() ? 1 : 0));
    }

    /** Each solution stands at the direction that it has at the start. Across directions that were not solved, the nearest holds. */
    private Between between(double directionDeg, double stepDeg) {
        IntToDoubleFunction behindDeg =
                i -> Directions.normalise(directionDeg - windFromDeg(i) - turningDeg(atStart.get(i)));
        List<Integer> sorted = IntStream.range(0, solutions.size())
                .boxed()
                .sorted(Comparator.comparingDouble(behindDeg::applyAsDouble))
                .toList();
        int first = sorted.get(0);
        int second = sorted.get(sorted.size() - 1);
        double weight = behindDeg.applyAsDouble(first)
                / (behindDeg.applyAsDouble(first) + 360 - behindDeg.applyAsDouble(second));
        boolean whole = solutions.size() * stepDeg > 360 - stepDeg / 2;
        boolean adjacent = whole || Directions.normalise(windFromDeg(second) - windFromDeg(first)) < 1.5 * stepDeg;
        return new Between(first, second, adjacent ? weight : Math.rint(weight));
    }

    private double windFromDeg(int solution) {
        return solutions.get(solution).degrees();
    }

    private static double turningDeg(Sample sample) {
        return Math.max(-MOST_TURNING_DEG, Math.min(sample.turningDeg(), MOST_TURNING_DEG));
    }
}
