package org.windlass.report;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.site.Position;

/** The turbines from above, at one scale in both directions and shaded by their wake loss, with the masts near them. */
record LayoutMap(
        String caption,
        List<Dot> turbines,
        List<Drawing.Label> names,
        List<Drawing.Label> masts,
        List<Drawing.Label> xTicks,
        List<Drawing.Label> yTicks,
        List<Drawing.Swatch> legend) {
    /** The side of the square that the template frames. */
    private static final double SIDE = 360;

    private static final double LEAST_SPAN_M = 1000;
    private static final int MOST_NAMED = 40;
    private static final int LONGEST_NAME = 12;

    record Dot(String x, String y, String radius, String colour, String title) {}

    /** A square of the map, by its south-west corner. */
    private record Window(double westM, double southM, double spanM) {
        static Window around(List<Position> positions, double margin) {
            DoubleSummaryStatistics xs =
                    positions.stream().mapToDouble(Position::xM).summaryStatistics();
            DoubleSummaryStatistics ys =
                    positions.stream().mapToDouble(Position::yM).summaryStatistics();
            double spanM =
                    margin * Math.max(LEAST_SPAN_M, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
            return new Window((xs.getMin() + xs.getMax() - spanM) / 2, (ys.getMin() + ys.getMax() - spanM) / 2, spanM);
        }

        double x(double xM) {
            return SIDE * (xM - westM) / spanM;
        }

        double y(double yM) {
            return SIDE * (1 - (yM - southM) / spanM);
        }

        boolean holds(Results.MastResult mast) {
            return Math.max(Math.abs(x(mast.xM()) - SIDE / 2), Math.abs(y(mast.yM()) - SIDE / 2)) <= SIDE / 2;
        }

        DoubleStream ticksM(double fromM) {
            double stepM = Drawing.roundStep(spanM / 6);
            return LongStream.rangeClosed((long) Math.ceil(fromM / stepM), (long) Math.floor((fromM + spanM) / stepM))
                    .mapToDouble(i -> stepM * (double) i);
        }
    }

    /** There must be a turbine. */
    static LayoutMap of(Results results) {
        List<Results.TurbineResult> turbines = results.turbines();
        List<Position> positions = turbines.stream()
                .map(turbine -> new Position(turbine.xM(), turbine.yM()))
                .toList();
        Map<Boolean, List<Results.MastResult>> near =
                results.masts().stream().collect(Collectors.partitioningBy(Window.around(positions, 3)::holds));
        List<Results.MastResult> shown = requireNonNull(near.get(true));
        List<String> beyond = requireNonNull(near.get(false)).stream()
                .map(Results.MastResult::name)
                .toList();
        Window window = Window.around(
                Stream.concat(positions.stream(), shown.stream().map(mast -> new Position(mast.xM(), mast.yM())))
                        .toList(),
                1.2);
        Drawing.Classes losses = Drawing.Classes.covering(
                turbines.stream().mapToDouble(LayoutMap::wakeLossPercent).summaryStatistics());
        String radius = Drawing.at(Math.min(6.5, 70 / Math.sqrt(turbines.size())));
        return new LayoutMap(
                Words.count(turbines.size(), "turbine") + ". The map's north is up."
                        + (beyond.isEmpty() ? "" : " Beyond its edge: " + Words.list(beyond) + "."),
                turbines.stream()
                        .map(turbine -> new Dot(
                                Drawing.at(window.x(turbine.xM())),
                                Drawing.at(window.y(turbine.yM())),
                                radius,
                                losses.colour(wakeLossPercent(turbine)),
                                turbine.name() + ": wake loss " + Words.fixed(wakeLossPercent(turbine), 1) + " %"))
                        .toList(),
                turbines.size() > MOST_NAMED
                        ? List.of()
                        : turbines.stream()
                                .map(turbine -> new Drawing.Label(
                                        window.x(turbine.xM()), window.y(turbine.yM()), shorten(turbine.name())))
                                .toList(),
                shown.stream()
                        .map(mast -> new Drawing.Label(window.x(mast.xM()), window.y(mast.yM()), shorten(mast.name())))
                        .toList(),
                window.ticksM(window.westM())
                        .mapToObj(xM -> new Drawing.Label(window.x(xM), SIDE, Words.plain(xM / 1000)))
                        .toList(),
                window.ticksM(window.southM())
                        .mapToObj(yM -> new Drawing.Label(0, window.y(yM), Words.plain(yM / 1000)))
                        .toList(),
                losses.legend());
    }

    static double wakeLossPercent(Results.TurbineResult turbine) {
        return turbine.grossGwh() > 0 ? 100 * (1 - turbine.afterWakesGwh() / turbine.grossGwh()) : 0;
    }

    private static String shorten(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }
}
