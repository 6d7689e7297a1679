package org.windlass.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windlass.api.Chart;
import org.windlass.api.Column;
import org.windlass.api.Words;
import org.windlass.report.page.Wording;

/** Draws a {@link Chart}. */
public final class Plot {
    private static final double HEIGHT = 236;
    private static final double TOP = 8;
    private static final double BOTTOM = HEIGHT - 38;
    private static final int MOST_POINTS = 3000;
    private static final int MOST_LABELS_IN_HALF_A_PAGE = 36;
    private static final int LONGEST_LABEL = 12;

    private final Chart chart;
    private final Svg svg;
    private final Scale x;
    private final Scale y;
    private final List<Chart.Trace> bars;

    /** Between the nearest two bars of a trace. */
    private final double pitch;

    private Plot(Chart chart, double width) {
        this.chart = chart;
        svg = new Svg(width, HEIGHT);
        bars = chart.traces().stream()
                .filter(trace -> trace.style() == Chart.Style.BARS)
                .toList();
        pitch = bars.stream().mapToDouble(Plot::pitchOf).min().orElse(0);
        DoubleSummaryStatistics across = range(Chart.Trace::x);
        DoubleSummaryStatistics up = range(Chart.Trace::y);
        if (!bars.isEmpty()) {
            up.accept(0);
        }
        // A bar that is below zero by less than can be seen would add a whole step to the axis.
        double least = !bars.isEmpty() && -up.getMin() < up.getMax() / HEIGHT / 10 ? 0 : up.getMin();
        y = Scale.covering(least, up.getMax(), 6, BOTTOM, TOP);
        double left = 26
                + Svg.LETTER
                        * Math.min(
                                12,
                                Arrays.stream(y.ticks())
                                        .mapToObj(y::label)
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(1));
        x = chart.x().labels().isEmpty()
                ? Scale.covering(across.getMin() - pitch / 2, across.getMax() + pitch / 2, 7, left, width - 16)
                : new Scale(-0.5, chart.x().labels().size() - 0.5, 1, left, width - 8);
    }

    public static Picture of(Chart chart) {
        boolean wide = chart.x().labels().size() > MOST_LABELS_IN_HALF_A_PAGE;
        Plot plot = new Plot(chart, wide ? 760 : 380);
        plot.axes();
        List<Picture.Key> legend = new ArrayList<>();
        for (Chart.Trace trace : chart.traces()) {
            String colour = Palette.TRACES.get(legend.size() % Palette.TRACES.size());
            plot.draw(trace, colour);
            legend.add(new Picture.Key(colour, trace.name()));
        }
        return new Picture(chart.title(), plot.svg, legend.size() > 1 ? legend : List.of(), "", wide);
    }

    private static IntStream shown(Chart.Trace trace) {
        int stride = strideOf(trace);
        return IntStream.range(0, trace.x().size())
                .filter(i -> i % stride == 0
                        && Math.abs(trace.x().get(i)) < 1e15
                        && Math.abs(trace.y().get(i)) < 1e15);
    }

    private static double pitchOf(Chart.Trace trace) {
        double[] places = trace.x().present().distinct().sorted().toArray();
        return IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .filter(gap -> gap < 1e15)
                .min()
                .orElse(1);
    }

    private DoubleSummaryStatistics range(Function<Chart.Trace, Column> values) {
        DoubleSummaryStatistics range = chart.traces().stream()
                .flatMapToDouble(trace -> shown(trace).mapToDouble(values.apply(trace)::get))
                .summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(0, 1).summaryStatistics();
    }

    private static int strideOf(Chart.Trace trace) {
        return trace.x().size() / MOST_POINTS + 1;
    }

    private void axes() {
        for (double tick : y.ticks()) {
            svg.line(x.from(), y.place(tick), x.to(), y.place(tick), "class=\"rule\"");
            svg.text(x.from() - 5, y.place(tick) + 4, y.label(tick), "end");
        }
        List<String> labels = chart.x().labels().stream()
                .map(label -> Wording.cut(label, LONGEST_LABEL))
                .toList();
        if (labels.isEmpty()) {
            Arrays.stream(x.ticks()).forEachOrdered(tick -> tick(tick, x.label(tick)));
        } else {
            double room = 3
                    + 1.15
                            * Svg.LETTER
                            * labels.stream().mapToInt(String::length).max().orElseThrow();
            int stride = (int) Math.ceil(labels.size() * room / (x.to() - x.from()));
            IntStream.range(0, labels.size()).filter(i -> i % stride == 0).forEachOrdered(i -> tick(i, labels.get(i)));
        }
        svg.line(x.from(), BOTTOM, x.to(), BOTTOM, "class=\"frame\"");
        svg.text((x.from() + x.to()) / 2, HEIGHT - 5, title(chart.x()), "ink");
        svg.upright(10, (TOP + BOTTOM) / 2, Wording.cut(title(chart.y()), 38));
    }

    private void tick(double value, String label) {
        svg.line(x.place(value), BOTTOM, x.place(value), BOTTOM + 4, "class=\"frame\"");
        svg.text(x.place(value), BOTTOM + 16, label, "");
    }

    private static String title(Chart.Axis axis) {
        return axis.name() + (axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
    }

    private void draw(Chart.Trace trace, String colour) {
        int[] points = shown(trace).toArray();
        int stride = strideOf(trace);
        double group = 0.84 * (x.place(pitch) - x.place(0));
        double width = group / Math.max(1, bars.size());
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < points.length; k++) {
            double across = x.place(trace.x().get(points[k]));
            String up = " " + Svg.at(y.place(trace.y().get(points[k])));
            path.append(
                    switch (trace.style()) {
                        case LINE ->
                            (k > 0 && points[k] - points[k - 1] == stride ? "L" : "M") + Svg.at(across) + up + "h0";
                        case DOTS -> "M" + Svg.at(across) + up + "h0";
                        case BARS ->
                            "M" + Svg.at(across - group / 2 + width * (bars.indexOf(trace) + 0.5)) + up + "V"
                                    + Svg.at(y.place(0));
                    });
        }
        String style = switch (trace.style()) {
            case LINE -> "class=\"trace\" stroke-width=\"2\"";
            case DOTS ->
                points.length > 100
                        ? "class=\"trace\" stroke-width=\"3\" opacity=\".45\""
                        : "class=\"trace\" stroke-width=\"7\"";
            case BARS -> "stroke-width=\"" + Words.fixed(width, 2) + "\"";
        };
        svg.path(path, style + " stroke=\"" + colour + "\"");
    }
}
