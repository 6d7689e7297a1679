package org.windlass.report.chart;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.wind.Directions;

/** A mast's wind rose: a petal's length is its sector's frequency, and its shade the mean speed. */
public final class Rose {
    private static final double RADIUS = 104;
    private static final double X = 190;
    private static final double Y = 124;

    private Rose() {}

    /** The mast must have a rose. */
    public static Picture of(Results.MastResult mast) {
        List<Results.RoseSector> sectors = mast.rose();
        Scale percents = Scale.covering(
                0,
                sectors.stream()
                        .mapToDouble(Results.RoseSector::frequencyPercent)
                        .max()
                        .orElseThrow(),
                5,
                0,
                RADIUS);
        double[] rings = Arrays.stream(percents.ticks()).skip(1).toArray();
        Classes speeds = Classes.covering(
                sectors.stream()
                        .map(Results.RoseSector::meanSpeedMs)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics(),
                Classes.BLUES);
        Svg svg = new Svg(2 * X, 2 * Y + 42);
        Arrays.stream(rings).forEachOrdered(percent -> svg.dot(X, Y, percents.place(percent), "class=\"rule\"", ""));
        for (int side = 0; side < 4; side++) {
            svg.line(X, Y, x(90.0 * side, RADIUS), y(90.0 * side, RADIUS), "class=\"rule\"");
            svg.text(
                    x(90.0 * side, RADIUS + 10),
                    y(90.0 * side, RADIUS + 10) + 4,
                    "NESW".substring(side, side + 1),
                    "ink");
        }
        for (Results.RoseSector sector : sectors) {
            Double speedMs = sector.meanSpeedMs();
            if (speedMs != null) {
                svg.path(
                        wedge(
                                sector.centreDeg(),
                                0.94 * 360 / sectors.size(),
                                percents.place(sector.frequencyPercent())),
                        "class=\"mark\" fill=\"" + speeds.colour(speedMs) + "\"");
            }
        }
        // The labels go along the diagonal that has the least wind.
        double labelDeg = Collections.min(
                List.of(45.0, 135.0, 225.0, 315.0),
                Comparator.comparingDouble(diagonal -> sectors.stream()
                        .filter(sector -> Math.abs(Directions.wrap(sector.centreDeg() - diagonal)) <= 30)
                        .mapToDouble(Results.RoseSector::frequencyPercent)
                        .sum()));
        Arrays.stream(rings)
                .forEachOrdered(percent -> svg.text(
                        x(labelDeg, percents.place(percent)),
                        y(labelDeg, percents.place(percent)) + 4,
                        percents.label(percent) + " %",
                        "halo"));
        speeds.legend(svg, 0, 2 * Y + 2, 2 * X, "Mean speed (m/s)");
        return new Picture(
                mast.name() + (mast.reference() == null ? ": Wind rose at " : ": Long-term wind rose at ")
                        + Words.plain(mast.heightM()) + " m",
                svg,
                List.of(),
                "The share of the time with wind from each side"
                        + (mast.reference() == null ? "" : ", corrected to the long term with " + mast.reference())
                        + ". The mean speed is " + Words.fixed(mast.meanSpeedMs(), 2) + " m/s.",
                false);
    }

    private static String wedge(double centreDeg, double widthDeg, double radius) {
        String arc = "A" + Svg.at(radius) + " " + Svg.at(radius) + " 0 0 1 ";
        return "M" + point(0, 0) + "L" + point(centreDeg - widthDeg / 2, radius) + arc + point(centreDeg, radius) + arc
                + point(centreDeg + widthDeg / 2, radius) + "Z";
    }

    private static String point(double bearingDeg, double radius) {
        return Svg.at(x(bearingDeg, radius)) + " " + Svg.at(y(bearingDeg, radius));
    }

    private static double x(double bearingDeg, double radius) {
        return X + radius * Math.sin(Math.toRadians(bearingDeg));
    }

    private static double y(double bearingDeg, double radius) {
        return Y - radius * Math.cos(Math.toRadians(bearingDeg));
    }
}
