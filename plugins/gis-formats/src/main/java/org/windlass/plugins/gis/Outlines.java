package org.windlass.plugins.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.map.Area;
import org.windlass.api.map.Extent;
import org.windlass.api.read.DataFile;
import org.windlass.api.site.Position;

/** Gathers the polygons and lines of a file, and makes areas of them by rules that are the same for every format. */
final class Outlines {
    private static final int MOST_CORNERS = 1_000_000;

    /** The gap that rounding may leave between the ends of a closed line, as a share of its size. */
    private static final double CLOSED = 1e-6;

    private final DataFile file;
    private final List<Area> areas = new ArrayList<>();
    private final List<Location> openLines = new ArrayList<>();
    private long corners;
    private int closedLines;
    private boolean points;

    Outlines(DataFile file) {
        this.file = file;
    }

    static void checkSize(long corners, Location at) {
        if (corners > MOST_CORNERS) {
            throw new InputException(
                    at,
                    "The file is past the limit of " + MOST_CORNERS + " corners.",
                    "Clip it to the site, or simplify its polygons.");
        }
    }

    static InputException none(DataFile file, boolean points) {
        return new InputException(
                file.at(0),
                "The file holds no polygons" + (points ? ", only points" : "") + ", so it gives no area.",
                "Give a file with polygons or closed lines.");
    }

    void addPolygon(List<List<Position>> rings, Location at) {
        if (!rings.isEmpty()) {
            rings.forEach(ring -> check(ring, at));
            areas.add(new Area(rings.stream().map(ring -> ring(ring, at)).toList()));
        }
    }

    void addLine(List<Position> line, Location at) {
        if (line.isEmpty()) {
            return;
        }
        check(line, at);
        Extent extent = Extent.of(line);
        if (line.size() > 3
                && line.get(0).distanceM(line.get(line.size() - 1)) <= CLOSED * (extent.width() + extent.height())) {
            closedLines++;
            areas.add(new Area(List.of(ring(line.subList(0, line.size() - 1), at))));
        } else {
            openLines.add(at);
        }
    }

    void notePoints() {
        points = true;
    }

    private void check(List<Position> line, Location at) {
        corners += line.size();
        checkSize(corners, at);
        if (!line.stream().allMatch(Features::fitsAMap)) {
            throw new InputException(
                    at, "Shape " + number() + " has coordinates that fit no map.", "Mend or delete it.");
        }
    }

    /** Without repeated corners, of which the last is usually one. */
    private List<Position> ring(List<Position> given, Location at) {
        List<Position> ring = IntStream.range(0, given.size())
                .filter(i -> !given.get(i).equals(given.get(i == 0 ? given.size() - 1 : i - 1)))
                .mapToObj(given::get)
                .collect(Collectors.toCollection(ArrayList::new));
        if (ring.size() < 3) {
            throw new InputException(
                    at, "Shape " + number() + " has a ring of fewer than three corners.", "Mend or delete it.");
        }
        if (!ring.get(0).equals(given.get(0))) {
            Collections.rotate(ring, 1);
        }
        return ring;
    }

    private int number() {
        return areas.size() + openLines.size() + 1;
    }

    boolean couldBeDegrees() {
        return areas.stream()
                .flatMap(area -> area.rings().stream())
                .flatMap(List::stream)
                .allMatch(Features::couldBeDegrees);
    }

    List<Area> areas(Findings findings) {
        String open = Words.count(openLines.size(), "line") + " whose ends do not meet";
        String remedy = "To make an area of a line, end it on its first point, or convert it to a polygon in a GIS.";
        if (areas.isEmpty()) {
            throw openLines.isEmpty()
                    ? none(file, points)
                    : new InputException(openLines.get(0), "The file holds no polygons, only " + open + ".", remedy);
        }
        if (!openLines.isEmpty()) {
            findings.warning("Passed over in " + file.name() + ": " + open + ". " + remedy);
        }
        if (closedLines > 0) {
            findings.info("Taken as polygons without holes: " + Words.count(closedLines, "closed line") + ".");
        }
        if (points) {
            findings.info("The points in " + file.name() + " are no areas, and are passed over.");
        }
        return areas;
    }
}
