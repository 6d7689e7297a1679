package org.windlass.plugins.gis;

import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.map.Area;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.site.Position;

/** A shapefile of polygons or closed lines, with its coordinate system in the file beside it. */
@Extension
public final class ShapefileAreas implements AreaReader {
    @Override
    public String id() {
        return "shapefile";
    }

    @Override
    public String description() {
        return "ESRI shapefiles of polygons or closed lines, also in a zip archive.";
    }

    @Override
    public Match recognise(DataFile file) {
        return Shapefile.match(file, Wanted.OUTLINES);
    }

    @Override
    public Areas read(DataFile file, Findings findings) {
        DataFile shp = Shapefile.choose(file, Wanted.OUTLINES, findings);
        List<List<List<Position>>> records = Shapes.readParts(shp, Shapefile.companion(shp, ".shx"));
        // Only the marks of deletion are wanted, so what the table says of its text is of no account.
        Optional<Dbase> table = Shapefile.table(shp, records.size(), Findings.NONE);
        Outlines outlines = new Outlines(shp);
        int deleted = 0;
        for (int row = 0; row < records.size(); row++) {
            if (table.isPresent() && table.get().isDeleted(row)) {
                deleted++;
            } else if (Shapes.holdsLines(shp)) {
                records.get(row).forEach(line -> outlines.addLine(line, shp.at(0)));
            } else {
                outlines.addPolygon(records.get(row), shp.at(0));
            }
        }
        List<Area> areas = outlines.areas(findings);
        Shapefile.reportDeleted(deleted, findings);
        return new Areas(areas, Shapefile.crs(shp, outlines.couldBeDegrees(), Wanted.OUTLINES, findings));
    }
}
