package org.windlass.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.windlass.report.page.Wording;

/** Level bars between two values, one below another: a tornado, a waterfall, or shares. */
public final class Bars {

    private static final int LONGEST_LABEL = 36;
    private static final int LONGEST_NOTE = 30;

    /**
     * One bar.
     *
     * @param left with {@code right}, written at its ends
     * @param dots values to mark on it
     */
    public record Bar(
            String label, double from, double to, String colour, String left, String right, List<Double> dots) {
        public Bar(String label, double from, double to, String colour, String note) {
            this(label, from, to, colour, "", note, List.of());
        }
    }

    private Bars() {}

    /** The axis holds {@code origin}, and marks it. {@code band} shades so much on either side of that. */
    public static Svg of(List<Bar> bars, String axis, double origin, double band) {
        return of(bars, axis, origin, band, 760, 24);
    }

    /** From zero, for half the page's width. */
    public static Svg narrow(List<Bar> bars, String axis) {
        return of(bars, axis, 0, 0, 380, 18);
    }

    private static Svg of(List<Bar> bars, String axis, double origin, double band, double width, double row) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(origin - band, origin + band),
                        bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to())))
                .summaryStatistics();
        int longest = Math.min(LONGEST_LABEL, (int) (width / 15));
        double labels = room(bars, Bar::label, longest);
        double bottom = 4 + row * bars.size();
        Scale scale = Scale.covering(
                range.getMin(),
                range.getMax(),
                6,
                labels + room(bars, Bar::left, LONGEST_NOTE),
                width - 8 - room(bars, Bar::right, LONGEST_NOTE));
        Svg svg = new Svg(width, bottom + 36);
        if (band > 0) {
            svg.box(scale.place(origin - band), 0, scale.place(origin + band), bottom, "class=\"band\"");
        }
        for (double tick : scale.ticks()) {
            svg.line(scale.place(tick), 0, scale.place(tick), bottom + 3, "class=\"rule\"");
            svg.text(scale.place(tick), bottom + 15, scale.label(tick), "");
        }
        svg.text((scale.from() + scale.to()) / 2, bottom + 32, axis, "ink");
        svg.line(scale.place(origin), 0, scale.place(origin), bottom, "class=\"frame\"");
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = 2 + row * (i + 0.5);
            double left = scale.place(Math.min(bar.from(), bar.to()));
            double right = Math.max(left + 1, scale.place(Math.max(bar.from(), bar.to())));
            svg.text(0, y + 4, Wording.cut(bar.label(), longest), "start ink");
            svg.box(left, y - 0.3 * row, right, y + 0.3 * row, "fill=\"" + bar.colour() + "\"");
            bar.dots().forEach(dot -> svg.dot(scale.place(dot), y, 2.4, "class=\"spot\"", ""));
            svg.text(left - 6, y + 4, Wording.cut(bar.left(), LONGEST_NOTE), "end halo");
            svg.text(right + 6, y + 4, Wording.cut(bar.right(), LONGEST_NOTE), "start halo");
        }
        return svg;
    }

    private static double room(List<Bar> bars, Function<Bar, String> text, int longest) {
        return 8
                + Svg.LETTER
                        * Math.min(
                                longest,
                                bars.stream()
                                        .map(text)
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(0));
    }
}
