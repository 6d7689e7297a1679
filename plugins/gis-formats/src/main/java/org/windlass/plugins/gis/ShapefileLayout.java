package org.windlass.plugins.gis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.site.Position;

/** A shapefile of points, with its table and its coordinate system in the files beside it. */
@Extension
public final class ShapefileLayout implements LayoutReader {
    @Override
    public String id() {
        return "shapefile";
    }

    @Override
    public String description() {
        return "ESRI shapefiles of points, also in a zip archive.";
    }

    @Override
    public Match recognise(DataFile file) {
        return Shapefile.match(file, Wanted.POINTS);
    }

    @Override
    public Layout read(DataFile file, Findings findings) {
        DataFile shp = Shapefile.choose(file, Wanted.POINTS, findings);
        Features features = features(shp, findings);
        List<Placement> placements = features.placements(findings);
        return new Layout(placements, Shapefile.crs(shp, features.couldBeDegrees(), Wanted.POINTS, findings));
    }

    private static Features features(DataFile shp, Findings findings) {
        List<List<Position>> records = Shapes.read(shp, Shapefile.companion(shp, ".shx"));
        Dbase table = Shapefile.table(shp, records.size(), findings).orElse(null);
        if (table == null) {
            findings.warning("There is no .dbf file beside " + shp.name()
                    + ", so names, hub heights and types are missing, and deleted points may count. Copy it there.");
        }
        Features features = new Features(shp);
        int deleted = 0;
        for (int row = 0; row < records.size(); row++) {
            if (table != null && table.isDeleted(row)) {
                deleted++;
            } else {
                features.add(records.get(row), Set.of(), table == null ? Map.of() : table.row(row), shp.at(0));
            }
        }
        Shapefile.reportDeleted(deleted, findings);
        return features;
    }
}
