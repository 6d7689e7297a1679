package org.windlass.plugins.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.AreaReaderConformance;
import org.windlass.testkit.ExporterConformance;
import org.windlass.testkit.LayoutReaderConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {
    private static final int POINT = 1;
    private static final int POLYGON = 5;

    private static ByteBuffer shape(int type, int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).putInt(type);
    }

    /** A .shp without the files beside it. */
    private static DataFile shapefile(int type, ByteBuffer... shapes) {
        byte[] bytes = new byte
                [100 + Stream.of(shapes).mapToInt(shape -> 8 + shape.limit()).sum()];
        ByteBuffer file = ByteBuffer.wrap(bytes)
                .putInt(0, 9994)
                .putInt(24, bytes.length / 2)
                .putInt(28, Integer.reverseBytes(1000))
                .putInt(32, Integer.reverseBytes(type))
                .position(100);
        for (int i = 0; i < shapes.length; i++) {
            file.putInt(i + 1).putInt(shapes[i].limit() / 2).put(shapes[i].rewind());
        }
        return TestFiles.of("site.shp", bytes);
    }

    @Nested
    class OfGeoJsonAreas extends AreaReaderConformance {
        OfGeoJsonAreas() {
            super(new GeoJsonAreas());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry":
  {"type": "Polygon", "coordinates": [[[9, 53], [9.1, 53], [9.1, 53.1], [9, 53]]]}}]}
""");
        }
    }

    @Nested
    class OfKmlAreas extends AreaReaderConformance {
        OfKmlAreas() {
            super(new KmlAreas());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
<kml><Placemark><Polygon><outerBoundaryIs><LinearRing>
<coordinates>9,53 9.1,53 9.1,53.1 9,53</coordinates>
</LinearRing></outerBoundaryIs></Polygon></Placemark></kml>
""");
        }
    }

    @Nested
    class OfShapefileAreas extends AreaReaderConformance {
        OfShapefileAreas() {
            super(new ShapefileAreas());
        }

        @Override
        protected DataFile sample() {
            // After the bounding box: one ring of four points, which starts at the first.
            ByteBuffer polygon =
                    shape(POLYGON, 112).position(36).putInt(1).putInt(4).putInt(0);
            DoubleStream.of(0, 0, 0, 900, 700, 0, 0, 0).forEach(polygon::putDouble);
            return shapefile(POLYGON, polygon);
        }
    }

    @Nested
    class OfGeoJsonExporter extends ExporterConformance<NoOptions> {
        OfGeoJsonExporter() {
            super(new GeoJsonExporter(), "{}");
        }
    }

    @Nested
    class OfKmlExporter extends ExporterConformance<NoOptions> {
        OfKmlExporter() {
            super(new KmlExporter(), "{}");
        }
    }

    @Nested
    class OfGeoJsonLayout extends LayoutReaderConformance {
        OfGeoJsonLayout() {
            super(new GeoJsonLayout());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
{"type": "FeatureCollection", "features": [
  {"type": "Feature", "properties": {"name": "A", "hub_height": 80},
   "geometry": {"type": "Point", "coordinates": [9, 53]}},
  {"type": "Feature", "properties": {"name": "B", "hub_height": 100},
   "geometry": {"type": "Point", "coordinates": [9.01, 53]}}]}
""");
        }
    }

    @Nested
    class OfKmlLayout extends LayoutReaderConformance {
        OfKmlLayout() {
            super(new KmlLayout());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
<Placemark><name>A</name><Point><coordinates>9,53</coordinates></Point></Placemark>
<Placemark><name>B</name><Point><coordinates>9.01,53</coordinates></Point></Placemark>
</Document></kml>
""");
        }
    }

    @Nested
    class OfShapefileLayout extends LayoutReaderConformance {
        OfShapefileLayout() {
            super(new ShapefileLayout());
        }

        @Override
        protected DataFile sample() {
            return shapefile(
                    POINT,
                    shape(POINT, 20).putDouble(500_000).putDouble(6_000_000),
                    shape(POINT, 20).putDouble(500_400).putDouble(6_000_100));
        }
    }
}
