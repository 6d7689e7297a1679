package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.read.FileName;
import org.windlass.api.site.Position;
import org.windlass.host.options.CrsName;

/** The keys that give an area, by its corners or by a file. */
public record Polygons(
        @Option(doc = "The corners of a polygon, in order.") @Nullable
        List<Position> polygon,

        @Option(doc = "A file of polygons: a shapefile, GeoJSON or KML.") @Nullable
        FileName data,

        @Option(doc = "Their coordinate system, in place of the file's or the project's.") @Nullable
        CrsName crs,

        Location location) {
    public Polygons {
        if ((polygon == null) == (data == null)) {
            throw new InputException("An area takes either polygon or data.", "Give one of them.");
        }
        if (polygon != null && polygon.stream().distinct().count() < 3) {
            throw new InputException(
                    "polygon has fewer than three corners.",
                    "List them as [[east, north], [east, north], [east, north]].");
        }
    }
}
