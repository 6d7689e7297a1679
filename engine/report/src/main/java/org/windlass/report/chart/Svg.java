package org.windlass.report.chart;

import org.windlass.api.Words;
import org.windlass.report.page.Html;

/** A drawing in the units of its view box, where y runs downwards. A style is a list of classes or attributes of our own, never the user's text. */
public final class Svg {
    /** About the width of a letter in the usual type. */
    public static final double LETTER = 6.1;

    private final StringBuilder body = new StringBuilder();
    private final double width;
    private final double height;

    public Svg(double width, double height) {
        this.width = width;
        this.height = height;
    }

    public static String at(double coordinate) {
        return Words.fixed(coordinate, 1);
    }

    public void line(double x1, double y1, double x2, double y2, String style) {
        path("M" + at(x1) + " " + at(y1) + "L" + at(x2) + " " + at(y2), style);
    }

    public void path(CharSequence commands, String style) {
        body.append("<path d=\"").append(commands).append("\" ").append(style).append("/>\n");
    }

    /** Between two corners. */
    public void box(double x1, double y1, double x2, double y2, String style) {
        path("M" + at(x1) + " " + at(y1) + "H" + at(x2) + "V" + at(y2) + "H" + at(x1) + "Z", style);
    }

    /** {@code tip} shows under the pointer, unless it is empty. */
    public void dot(double x, double y, double radius, String style, String tip) {
        body.append("<circle cx=\"" + at(x) + "\" cy=\"" + at(y) + "\" r=\"" + at(radius) + "\" " + style)
                .append(tip.isEmpty() ? "/>\n" : "><title>" + Html.escape(tip) + "</title></circle>\n");
    }

    /** Centred, unless its classes hold start or end. */
    public void text(double x, double y, String text, String classes) {
        body.append("<text x=\"" + at(x) + "\" y=\"" + at(y) + "\" class=\"" + classes + "\">" + Html.escape(text)
                + "</text>\n");
    }

    /** {@code label} says what it shows to those who cannot see it. */
    public String html(String label) {
        return "<svg viewBox=\"0 0 " + at(width) + " " + at(height) + "\" role=\"img\" aria-label=\""
                + Html.escape(label) + "\">\n" + body + "</svg>\n";
    }
}
