package org.windlass.plugins.raster;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.read.DataFile;
import org.windlass.plugins.raster.tiff.TiffWriter;
import org.windlass.testkit.ExporterConformance;
import org.windlass.testkit.MapReaderConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {
    private static DataFile file(String name, ByteBuffer content) {
        byte[] bytes = new byte[content.remaining()];
        content.get(bytes);
        return TestFiles.of(name, bytes);
    }

    @Nested
    class OfGeoTiffExporter extends ExporterConformance<NoOptions> {
        OfGeoTiffExporter() {
            super(new GeoTiffExporter(), "{}");
        }
    }

    @Nested
    class OfEsriAsciiReader extends MapReaderConformance {
        OfEsriAsciiReader() {
            super(new EsriAsciiReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
ncols 4
nrows 4
xllcorner 500000
yllcorner 6000000
cellsize 50
NODATA_value -9999
40 41 42 43
30 31 32 33
20 21 22 23
-9999 11 12 13
""");
        }
    }

    @Nested
    class OfGeoTiffReader extends MapReaderConformance {
        OfGeoTiffReader() {
            super(new GeoTiffReader());
        }

        @Override
        protected DataFile sample() {
            Raster slope =
                    Raster.generate(new Lattice(500_000, 6_000_000, 50, 50, 8, 6), (column, row) -> column + 10 * row);
            return file("slope.tif", new TiffWriter(slope).bytes());
        }
    }

    @Nested
    class OfSrtmReader extends MapReaderConformance {
        OfSrtmReader() {
            super(new SrtmReader());
        }

        @Override
        protected DataFile sample() {
            // The format has no smaller tile.
            ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
            for (int node = 0; tile.hasRemaining(); node++) {
                tile.putShort((short) (node / 1201 + node % 1201 / 2));
            }
            return file("N53E009.hgt", tile.flip());
        }
    }

    @Nested
    class OfSurferReader extends MapReaderConformance {
        OfSurferReader() {
            super(new SurferReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
DSAA
4 4
500000 500150
6000000 6000150
11 43
1.70141e+038 11 12 13
20 21 22 23
30 31 32 33
40 41 42 43
""");
        }
    }
}
