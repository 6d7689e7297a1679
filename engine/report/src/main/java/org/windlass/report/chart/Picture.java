package org.windlass.report.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.windlass.report.page.Block;
import org.windlass.report.page.Html;

/** A drawing with its title, and a caption that may be empty. A wide one takes the page's whole width. */
public record Picture(String title, Svg svg, List<Key> legend, String caption, boolean wide) implements Block {
    /** One entry of the legend. */
    public record Key(String colour, String text) {}

    @Override
    public String html() {
        return (wide ? "<figure class=\"wide\">" : "<figure>") + "<h4>" + Html.escape(title) + "</h4>\n"
                + svg.html(title)
                + legend.stream()
                        .map(key -> "<span><i style=\"background:" + key.colour() + "\"></i>" + Html.escape(key.text())
                                + "</span>")
                        .collect(joining(" ", "<p class=\"legend\">", "</p>"))
                + (caption.isEmpty() ? "" : "<figcaption>" + Html.escape(caption) + "</figcaption>")
                + "</figure>\n";
    }
}
