package org.windlass.plugins.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.api.NoOptions;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceGrid;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.read.MapReader;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.Exporter;
import org.windlass.api.wind.Sectors;

class GeoTiffExporterTest {
    private static final Lattice LATTICE = new Lattice(450_025, 6_250_025, 50, 50, 170, 130);
    private static final String WKT =
            "PROJCS[\"Mine & <yours> é\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],\n PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000],"
                    + "PARAMETER[\"False_Northing\",0],PARAMETER[\"Central_Meridian\",10],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0],UNIT[\"Meter\",1]]";

    @TempDir
    Path folder;

    private record Maps(List<ResourceMap> maps) implements Exporter.Source {
        @Override
        public Optional<LatLon> placeOf(Position position) {
            return Optional.empty();
        }

        @Override
        public Results results() {
            throw new AssertionError("The export needs no results");
        }

        @Override
        public List<Exporter.NamedClimate> measured(Sectors sectors) {
            return List.of();
        }

        @Override
        public List<Exporter.NamedClimate> probes(Sectors sectors) {
            return List.of();
        }

        @Override
        public List<Exporter.NamedAtlas> atlases() {
            return List.of();
        }
    }

    private static Raster raster(int seed) {
        return Raster.generate(
                LATTICE, (column, row) -> column + row < 9 ? Double.NaN : seed + column / 7.0 + row * row / 1000.0);
    }

    private static List<Exporter.Output> export(String name, String crs, Raster energy) {
        ResourceMap map = new ResourceMap(
                name,
                crs,
                new ResourceGrid(100, raster(4), List.of()),
                raster(0),
                raster(1),
                raster(2),
                raster(3),
                energy,
                null);
        return new GeoTiffExporter().export(new Maps(List.of(map)), new NoOptions());
    }

    private List<String> write(List<Exporter.Output> outputs) throws IOException {
        List<String> files = new ArrayList<>();
        for (Exporter.Output output : outputs) {
            Path file = folder.resolve(String.join("/", output.path()));
            byte[] bytes = new byte[output.content().remaining()];
            output.content().duplicate().get(bytes);
            Files.createDirectories(file.getParent());
            files.add(Files.write(file, bytes).toString());
        }
        return files;
    }

    @Test
    void gdalReadsEachQuantityInItsPlace() throws IOException {
        List<Exporter.Output> outputs = export("site", "EPSG:25832", raster(5));
        assertThat(outputs).isEqualTo(export("site", "EPSG:25832", raster(5)));
        assertThat(outputs)
                .extracting(Exporter.Output::path)
                .isEqualTo(
                        Stream.of("mean_speed", "weibull_a", "weibull_k", "power_density", "elevation", "gross_energy")
                                .map(name -> List.of("maps", "site", name + ".tif"))
                                .toList());
        List<String> files = write(outputs);

        Gdal.run(Stream.concat(Stream.of("truth", folder.toString()), files.stream())
                .toList());

        for (int i = 0; i < files.size(); i++) {
            Truth.of(folder.resolve(i + ".truth")).assertEquals(raster(i), files.get(i));
        }
        assertThat(Gdal.run(List.of("labels", files.get(0), files.get(5))))
                .containsExactly(
                        "Float32 DEFLATE nan [m/s] Mean wind speed at 100 m above ground",
                        "Float32 DEFLATE nan [MWh/year] Gross energy of one turbine at 100 m above ground");
    }

    @Test
    void gdalUnderstandsEverySpellingOfTheSystem() throws IOException {
        String own = "+proj=tmerc +lon_0=10 +k=0.9996 +x_0=500000 +datum=WGS84";
        String shifted = "+proj=utm +zone=32 +south +ellps=intl +towgs84=-87,-98,-121";
        Map<String, String> meanings = new LinkedHashMap<>(
                Map.of(own, own, shifted, shifted, shifted.replace("+", ""), shifted, WKT, own, "3035", "EPSG:3035"));
        for (String code : List.of(
                "epsg:25832",
                " 25832",
                "urn:ogc:def:crs:EPSG::25832",
                "http://www.opengis.net/def/crs/EPSG/0/25832",
                "PROJCRS[\"x\",BASEGEOGCRS[\"y\",ID[\"EPSG\",4258]],ID[\"EPSG\",25832]]")) {
            assertThat(export("site", code, null)).hasSize(5);
            meanings.put(code, "EPSG:25832");
        }
        List<String> arguments = new ArrayList<>(List.of("apart"));
        for (Map.Entry<String, String> meaning : meanings.entrySet()) {
            arguments.addAll(List.of(
                    write(export("map" + arguments.size(), meaning.getKey(), null))
                            .get(0),
                    meaning.getValue()));
        }
        arguments.addAll(List.of(
                write(export("without-sidecar", WKT, null).subList(0, 1)).get(0), own));

        assertThat(Gdal.run(arguments))
                .hasSize(11)
                .allSatisfy(metres -> assertThat(Double.parseDouble(metres)).isLessThan(0.001));
    }

    @Test
    void ourReaderGetsAMapBack() throws IOException {
        for (String crs : Arrays.asList(null, "EPSG:25832", "+proj=utm +zone=32 +ellps=GRS80")) {
            MapReader.Sheet sheet =
                    Grids.open(Path.of(write(export("site", crs, null)).get(0)));
            assertThat(sheet.crs()).isEqualTo(Optional.ofNullable(crs));
            assertThat(sheet.lattice()).contains(LATTICE);
            assertThat(Arrays.equals(Grids.whole(sheet).toArray(), raster(0).toArray()))
                    .isTrue();
        }
    }
}
