package org.windlass.report.chart;

import java.util.List;
import org.windlass.api.Words;
import org.windlass.api.map.Area;
import org.windlass.api.map.Extent;
import org.windlass.api.site.Position;
import org.windlass.report.page.Wording;

/** A map in the making: a window of the project's coordinates at one scale in both directions, with its axes, scale bar and north arrow. */
public final class MapView {
    private static final double LEFT = 52;
    private static final double TOP = 4;
    private static final double LEAST_SPAN_M = 1000;
    private static final int LONGEST_NAME = 12;

    private final Svg svg;
    private final Extent window;
    private final Scale east;
    private final Scale north;

    /** It holds an extent within a frame of so many units. */
    public MapView(Extent held, double width, double height) {
        double metresAUnit = Math.max(Math.max(LEAST_SPAN_M, held.height()) / height, held.width() / width);
        Position centre = held.centre();
        window = new Extent(
                centre.xM() - metresAUnit * width / 2,
                centre.yM() - metresAUnit * height / 2,
                centre.xM() + metresAUnit * width / 2,
                centre.yM() + metresAUnit * height / 2);
        double stepKm = Scale.roundStep(65 * metresAUnit / 1000);
        east = new Scale(window.west() / 1000, window.east() / 1000, stepKm, LEFT, LEFT + width);
        north = new Scale(window.south() / 1000, window.north() / 1000, stepKm, TOP + height, TOP);
        svg = new Svg(LEFT + width + 14, TOP + height + 82);
    }

    public boolean holds(Position position) {
        return window.contains(position.xM(), position.yM());
    }

    public void paint(Layer layer) {
        double width = east.to() - east.from();
        svg.image(LEFT, TOP, width, north.from() - TOP, layer.png(window, (int) (width * (width > 500 ? 1.25 : 1.5))));
    }

    public void outline(List<Area> areas, String classes) {
        StringBuilder path = new StringBuilder();
        for (List<Position> ring : areas.stream()
                .filter(area -> area.extent().meets(window))
                .flatMap(area -> area.rings().stream())
                .toList()) {
            // Corners that fall on one spot of the page are drawn once.
            String last = "";
            for (Position corner : ring) {
                String next = Math.round(x(corner) - LEFT) + " " + Math.round(y(corner) - TOP);
                path.append(last.isEmpty() ? "M" + next : next.equals(last) ? "" : "L" + next);
                last = next;
            }
            path.append('Z');
        }
        if (!path.isEmpty()) {
            svg.clipped(LEFT, TOP, east.to() - LEFT, north.from() - TOP, path, "class=\"" + classes + "\"");
        }
    }

    public void dot(Position position, double radius, String style, String tip) {
        if (holds(position)) {
            svg.dot(x(position), y(position), radius, style, tip);
        }
    }

    public void mast(Position position) {
        if (holds(position)) {
            svg.path("M" + Svg.at(x(position)) + " " + Svg.at(y(position) - 6) + "l6 10h-12z", "class=\"mast\"");
        }
    }

    /** So many units below a place, or above it if they are negative. */
    public void name(Position position, String name, double below) {
        if (holds(position)) {
            svg.text(x(position), y(position) + below, Wording.cut(name, LONGEST_NAME), "halo name");
        }
    }

    public void legend(Classes classes, String quantity) {
        classes.legend(svg, LEFT + 10, north.from() + 42, east.to() - LEFT - 20, quantity);
    }

    /** {@code northDeg} is the bearing of true north on the map. */
    public Svg finish(double northDeg, boolean hasLegend) {
        svg.shorten(hasLegend ? 0 : 46);
        double bottom = north.from();
        for (double km : east.ticks()) {
            svg.line(east.place(km), bottom, east.place(km), bottom + 4, "class=\"frame\"");
            svg.text(east.place(km), bottom + 15, east.label(km), "");
        }
        for (double km : north.ticks()) {
            svg.line(LEFT - 4, north.place(km), LEFT, north.place(km), "class=\"frame\"");
            svg.text(LEFT - 6, north.place(km) + 4, north.label(km), "end");
        }
        svg.box(LEFT, TOP, east.to(), bottom, "class=\"frame\"");
        svg.text((LEFT + east.to()) / 2, bottom + 30, "East (km)", "ink");
        svg.upright(9, (TOP + bottom) / 2, "North (km)");
        double barKm = Scale.roundStep(east.step() / 2);
        double bar = east.place(barKm) - east.place(0);
        svg.box(LEFT + 12, bottom - 13, LEFT + 12 + bar, bottom - 9, "class=\"solid\"");
        svg.text(
                LEFT + 12,
                bottom - 18,
                barKm < 1 ? Words.plain(1000 * barKm) + " m" : Words.plain(barKm) + " km",
                "halo start ink");
        svg.path(
                "M0 -11L5 9L0 5L-5 9Z",
                "class=\"solid\" transform=\"translate(" + Svg.at(east.to() - 18) + " " + Svg.at(TOP + 32) + ") rotate("
                        + Svg.at(northDeg) + ")\"");
        svg.text(east.to() - 18, TOP + 17, "N", "halo ink");
        return svg;
    }

    private double x(Position position) {
        return east.place(position.xM() / 1000);
    }

    private double y(Position position) {
        return north.place(position.yM() / 1000);
    }
}
