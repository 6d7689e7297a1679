package org.windlass.report.chart;

import java.util.Base64;
import org.windlass.api.Words;
import org.windlass.report.page.Html;

/** A drawing in the units of its view box, where y runs downwards. A style is a list of classes or attributes of our own, never the user's text. */
public final class Svg {
    /** About the width of a letter in the usual type. */
    static final double LETTER = 6;

    private final StringBuilder body = new StringBuilder();
    private final double width;
    private double height;

    Svg(double width, double height) {
        this.width = width;
        this.height = height;
    }

    static String at(double coordinate) {
        return Words.fixed(coordinate, 1);
    }

    void line(double x1, double y1, double x2, double y2, String style) {
        path("M" + at(x1) + " " + at(y1) + "L" + at(x2) + " " + at(y2), style);
    }

    void path(CharSequence commands, String style) {
        if (commands.isEmpty()) {
            return;
        }
        body.append("<path d=\"").append(commands).append("\" ").append(style).append("/>\n");
    }

    /** Between two corners. */
    void box(double x1, double y1, double x2, double y2, String style) {
        path("M" + at(x1) + " " + at(y1) + "H" + at(x2) + "V" + at(y2) + "H" + at(x1) + "Z", style);
    }

    /** {@code tip} shows under the pointer, unless it is empty. */
    void dot(double x, double y, double radius, String style, String tip) {
        body.append("<circle cx=\"" + at(x) + "\" cy=\"" + at(y) + "\" r=\"" + at(radius) + "\" " + style)
                .append(tip.isEmpty() ? "/>\n" : "><title>" + Html.escape(tip) + "</title></circle>\n");
    }

    /** Centred, unless its classes hold start or end. */
    void text(double x, double y, String text, String classes) {
        body.append("<text x=\"" + at(x) + "\" y=\"" + at(y) + "\" class=\"" + classes + "\">" + Html.escape(text)
                + "</text>\n");
    }

    /** Written upwards. */
    void upright(double x, double y, String text) {
        body.append("<text transform=\"translate(" + at(x) + " " + at(y) + ") rotate(-90)\" class=\"ink\">"
                + Html.escape(text) + "</text>\n");
    }

    void image(double x, double y, double across, double down, byte[] png) {
        body.append("<image " + place(x, y, across, down)
                        + " preserveAspectRatio=\"none\" href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png))
                .append("\"/>\n");
    }

    /** A path that is measured from the corner of a box, and cut off at its edges. */
    void clipped(double x, double y, double across, double down, CharSequence commands, String style) {
        body.append("<svg " + place(x, y, across, down) + ">");
        path(commands, style);
        body.append("</svg>\n");
    }

    private static String place(double x, double y, double across, double down) {
        return "x=\"" + at(x) + "\" y=\"" + at(y) + "\" width=\"" + at(across) + "\" height=\"" + at(down) + "\"";
    }

    /** Gives up some of its height. */
    void shorten(double units) {
        height -= units;
    }

    /** {@code label} says what it shows to those who cannot see it. */
    public String html(String label) {
        return "<svg viewBox=\"0 0 " + at(width) + " " + at(height) + "\" role=\"img\" aria-label=\""
                + Html.escape(label) + "\">\n" + body + "</svg>\n";
    }
}
