package org.windlass.report.chart;

import java.util.List;

/** Colours that stay apart for colour-blind readers. */
public final class Palette {
    public static final String INK = "#1c2733";
    public static final String BLUE = "#0072b2";
    public static final String ORANGE = "#d55e00";
    public static final String GREY = "#8a97a3";

    /** For the traces of one chart, after Okabe and Ito (2008). */
    static final List<String> TRACES = List.of(BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", ORANGE, INK, GREY);

    private Palette() {}
}
