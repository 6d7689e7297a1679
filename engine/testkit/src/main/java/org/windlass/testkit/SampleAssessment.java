package org.windlass.testkit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.map.Atlas;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceGrid;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.api.stage.Exporter;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.wind.Histogram;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.SpeedDistribution;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/**
 * An invented assessment.
 *
 * @param whole whether it has a layout, a probe, a map and a crs, or only a mast
 */
record SampleAssessment(boolean whole) implements Exporter.Source {
    private static final double METRES_A_DEGREE = 111_200;
    private static final Weibull SPEED = new Weibull(8, 2);

    @Override
    public Results results() {
        return new Results(
                1,
                "Example",
                whole ? new Results.Energy(19.5, 18, 18, 6, 34.2, 3000, 87, 1.8) : null,
                ifWhole(new Results.Exceedance(10, 10, 8, 6, 16.79, 15.69, 13.81, List.of())),
                whole
                        ? SampleFarm.TURBINES.stream()
                                .map(SampleAssessment::result)
                                .toList()
                        : List.of(),
                ifWhole(new Results.ProbeResult("P", 200, 300, 0, 0, 0, 80, 7.09, 1.225, 417)),
                List.of(new Results.MastResult(
                        "M", -300, 0, 0, 0, 80, 7.09, null, List.of(new Results.RoseSector(0, 100, 7.09)))),
                ifWhole(new Results.MapResult("Map", 80, 500, 6, 7.09, 7.09, 7.09, null)),
                List.of(),
                List.of(),
                ifWhole(new Results.Loss("Wakes", LossCategory.TURBINE_INTERACTION, 7.69, 1.5)),
                List.of(),
                null,
                List.of(),
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Provenance("0.0.0", List.of(), List.of(), List.of(), List.of()));
    }

    @Override
    public List<Exporter.NamedClimate> measured(Sectors sectors) {
        return List.of(binned("M", sectors));
    }

    @Override
    public List<Exporter.NamedClimate> probes(Sectors sectors) {
        return ifWhole(binned("P", sectors));
    }

    @Override
    public List<Exporter.NamedAtlas> atlases() {
        List<Atlas.RoughnessClass> classes = Stream.of(0.0, 0.1)
                .map(roughnessM -> new Atlas.RoughnessClass(
                        roughnessM,
                        List.of(even(50, SPEED, Sectors.TWELVE), even(100, SPEED.scaled(1.1), Sectors.TWELVE))))
                .toList();
        return ifWhole(new Exporter.NamedAtlas("M", new Atlas(classes, SampleFarm.PLACE)));
    }

    @Override
    public List<ResourceMap> maps() {
        ResourceGrid.Sector sector = new ResourceGrid.Sector(level(1.0 / 12), level(8), level(2));
        return ifWhole(new ResourceMap(
                "Map",
                "+proj=tmerc +lat_0=53 +lon_0=9 +datum=WGS84",
                new ResourceGrid(80, level(0), Collections.nCopies(12, sector)),
                level(7.09),
                level(8),
                level(2),
                level(417),
                null,
                null));
    }

    @Override
    public Optional<LatLon> placeOf(Position position) {
        LatLon origin = SampleFarm.PLACE;
        return Optional.of(new LatLon(
                        origin.latitudeDeg() + position.yM() / METRES_A_DEGREE,
                        origin.longitudeDeg()
                                + position.xM() / METRES_A_DEGREE / Math.cos(Math.toRadians(origin.latitudeDeg()))))
                .filter(place -> whole);
    }

    private <T> List<T> ifWhole(T item) {
        return whole ? List.of(item) : List.of();
    }

    private Exporter.NamedClimate binned(String name, Sectors sectors) {
        Histogram bins = new Histogram(
                Column.generate(31, edge -> edge), Column.generate(30, bin -> SPEED.below(bin + 1) - SPEED.below(bin)));
        return new Exporter.NamedClimate(name, whole ? SampleFarm.PLACE : null, even(80, bins, sectors));
    }

    private static WindClimate even(double heightM, SpeedDistribution speed, Sectors sectors) {
        return new WindClimate(heightM, 0, Collections.nCopies(sectors.count(), new WindClimate.Sector(1, speed)));
    }

    private static Raster level(double value) {
        return Raster.generate(new Lattice(0, 0, 500, 500, 3, 2), (column, row) -> value);
    }

    private static Results.TurbineResult result(Turbine turbine) {
        Position place = turbine.hub().position();
        return new Results.TurbineResult(
                turbine.name(),
                turbine.type().name(),
                place.xM(),
                place.yM(),
                0,
                0,
                0,
                80,
                90,
                7.09,
                1.225,
                6.5,
                6,
                6,
                34.2,
                3000,
                87,
                1.8,
                Column.of(0.5),
                Column.of(),
                Column.of(10),
                Column.of(5.23));
    }
}
