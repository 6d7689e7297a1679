package org.windlass.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Words;

/** Classes of a quantity, each with a colour. The outer ones also take all beyond them. */
public record Classes(List<Double> edges, List<String> colours) {
    /** From light to dark, in steps that stay apart in grey and for colour-blind readers. */
    public static final List<String> BLUES = List.of("#dcebf2", "#a3cbe0", "#5ba3c9", "#2270a8", "#0b3a66");

    static final List<String> WIND = List.of(
            "#fdf8d9", "#e7f2b8", "#c2e5b4", "#8fd2ba", "#5bbcc1", "#35a0c2", "#237fb7", "#235aa6", "#22388f",
            "#0e2160");
    static final List<String> GROUND = List.of(
            "#f7f4ea", "#f0e9d5", "#e8ddbf", "#dfd0a8", "#d5c192", "#c9b17d", "#bc9f69", "#ad8d58", "#9c7a49",
            "#89673c");

    /** Of equal, round width, one for each shade or fewer. */
    public static Classes covering(DoubleSummaryStatistics values, List<String> shades) {
        double width = Scale.roundStep(Math.max(0.1, (values.getMax() - values.getMin()) / shades.size()));
        while (Math.floor(values.getMax() / width) - Math.floor(values.getMin() / width) >= shades.size()) {
            width = Scale.roundStep(1.01 * width);
        }
        double first = Math.floor(values.getMin() / width);
        int count = (int) (Math.floor(values.getMax() / width) - first) + 1;
        return even(
                first * width,
                width,
                IntStream.range(0, count)
                        .mapToObj(i -> shades.get(count == 1 ? 1 : Math.round(i * (shades.size() - 1f) / (count - 1))))
                        .toList());
    }

    public static Classes even(double from, double width, List<String> colours) {
        return new Classes(
                IntStream.rangeClosed(0, colours.size())
                        .mapToObj(i -> Math.rint(1e6 * (from + i * width)) / 1e6)
                        .toList(),
                colours);
    }

    int indexOf(double value) {
        int index = 0;
        while (index < colours.size() - 1 && value >= edges.get(index + 1)) {
            index++;
        }
        return index;
    }

    public String colour(double value) {
        return colours.get(indexOf(value));
    }

    /** A strip of its colours, with the edges and the quantity below it. */
    void legend(Svg svg, double left, double top, double width, String quantity) {
        double each = Math.min(width / colours.size(), 56);
        double start = left + (width - each * colours.size()) / 2;
        for (int i = 0; i < edges.size(); i++) {
            if (i < colours.size()) {
                svg.box(
                        start + i * each,
                        top,
                        start + (i + 1) * each,
                        top + 9,
                        "class=\"edged\" fill=\"" + colours.get(i) + "\"");
            }
            svg.text(start + i * each, top + 21, Words.plain(edges.get(i)), "");
        }
        svg.text(left + width / 2, top + 35, quantity, "ink");
    }
}
