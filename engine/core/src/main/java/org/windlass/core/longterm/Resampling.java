package org.windlass.core.longterm;

import org.windlass.api.Column;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;

/** Averages a wind series onto another time axis. */
final class Resampling {
    private static final double LEAST_COVERAGE = 0.8;

    private Resampling() {}

    /** The part of a grid that covers a span of time. {@code grid} gives the step and the phase. */
    static TimeAxis covering(TimeAxis grid, long fromS, long untilS) {
        long firstS = fromS - Math.floorMod(fromS - grid.firstS(), grid.stepS());
        return new TimeAxis(firstS, grid.stepS(), (int) Math.max(0, -Math.floorDiv(firstS - untilS, grid.stepS())));
    }

    /** Each record counts by the time that it shares with the new interval. Directions are averaged as unit vectors. */
    static WindSeries onto(WindSeries wind, TimeAxis target) {
        TimeAxis source = wind.time();
        if (source.equals(target)) {
            return wind;
        }
        double[] speeds = new double[target.size()];
        double[] directions = new double[target.size()];
        for (int t = 0; t < target.size(); t++) {
            long fromS = target.startS(t);
            long untilS = target.startS(t + 1);
            double covered = 0;
            double speed = 0;
            double east = 0;
            double north = 0;
            for (int i = source.indexFrom(fromS - source.stepS() + 1), end = source.indexFrom(untilS); i < end; i++) {
                if (wind.speedMs().has(i)) {
                    double share = (double) (Math.min(untilS, source.startS(i + 1)) - Math.max(fromS, source.startS(i)))
                            / target.stepS();
                    covered += share;
                    speed += share * wind.speedMs().get(i);
                    if (wind.directionDeg().has(i)) {
                        east += share
                                * Math.sin(Math.toRadians(wind.directionDeg().get(i)));
                        north += share
                                * Math.cos(Math.toRadians(wind.directionDeg().get(i)));
                    }
                }
            }
            boolean enough = covered >= LEAST_COVERAGE - 1e-9;
            speeds[t] = enough ? speed / covered : Double.NaN;
            directions[t] = enough ? Directions.ofVector(east, north) : Double.NaN;
        }
        return new WindSeries(wind.heightM(), target, Column.of(speeds), Column.of(directions));
    }
}
