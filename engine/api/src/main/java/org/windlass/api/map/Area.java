package org.windlass.api.map;

import java.util.List;
import org.windlass.api.site.Position;

/**
 * A polygon with its holes.
 *
 * @param rings each of three corners or more, in either sense, and closed by itself. A place belongs to the area if an
 *     odd number of them go round it.
 */
public record Area(List<List<Position>> rings) {
    public Area {
        rings = rings.stream().map(List::copyOf).toList();
        if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
            throw new IllegalArgumentException("An area needs a ring, and each ring three corners");
        }
    }

    public Extent extent() {
        return Extent.of(rings.stream().flatMap(List::stream).toList());
    }

    public boolean contains(Position place) {
        boolean inside = false;
        for (List<Position> ring : rings) {
            Position last = ring.get(ring.size() - 1);
            for (Position corner : ring) {
                inside ^= (corner.yM() > place.yM()) != (last.yM() > place.yM())
                        && place.xM()
                                < corner.xM()
                                        + (last.xM() - corner.xM())
                                                * (place.yM() - corner.yM())
                                                / (last.yM() - corner.yM());
                last = corner;
            }
        }
        return inside;
    }
}
