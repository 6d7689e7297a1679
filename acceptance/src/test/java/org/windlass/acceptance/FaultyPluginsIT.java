package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.host.plugin.ExtensionPoints;

/** At every extension point, a method that throws, or gives NaN or a wrong length, is named. */
class FaultyPluginsIT extends SmallSite {
    private static final String REFERENCE = "references=" + reference("mast.csv");

    /** The faults that a point's method can have, and the overrides that bring it into play. A reader's file holds its class's name. */
    record Use(String point, String faults, List<String> overrides) {
        Use(String point, String faults, String... overrides) {
            this(point, faults, List.of(overrides));
        }
    }

    private static final List<Use> USES = List.of(
            new Use("series-reader", "throw nan short", "masts.0.data=OfSeries", "masts.0.sensors="),
            new Use("mast-reader", "throw nan", "masts.0.description=OfMast", "masts.0.sensors="),
            new Use("climate-reader", "throw nan", "masts={name: C, position: [0, 0], data: OfClimate}"),
            new Use("turbine-reader", "throw nan", "turbine_types.0.data=OfTurbine"),
            new Use("layout-reader", "throw nan", "layout=OfLayout"),
            new Use("map-reader", "throw nan short", "terrain.elevation=OfMap", "flow=flat"),
            new Use("area-reader", "throw nan", "constraints.boundary.data=OfArea"),
            new Use("atlas-reader", "throw nan", "masts={name: C, position: [0, 0], data: OfAtlas}"),
            new Use("resource-reader", "throw nan", "flow={method: resource-grid, data: OfResource}"),
            new Use("land-cover", "throw nan", "terrain.land_cover={data: cover.asc, legend: faulty}", "flow=flat"),
            new Use("crs", "throw nan", "crs=plate", "crs_method=faulty"),
            new Use("quality", "throw short", "quality=faulty"),
            new Use("profile", "throw nan short", "profile=faulty"),
            new Use(
                    "profile",
                    "throw nan short",
                    "profile={method: auto, candidates: [faulty]}",
                    "probes.0.height_m=90"),
            new Use("mcp", "throw error nan short loader", "mcp=faulty", REFERENCE),
            new Use("mcp", "nan", "mcp=faulty-too", REFERENCE),
            new Use("wake", "error nan", "wake=faulty-too"),
            new Use("loss", "error nan", "losses=faulty-too"),
            new Use("mcp", "throw nan short", "mcp={method: auto, candidates: [faulty, variance-ratio]}", REFERENCE),
            new Use("flow", "throw nan short", "flow=faulty"),
            new Use("air-density", "throw nan", "energy.air_density=faulty"),
            new Use("density-correction", "throw nan", "energy.density_correction=faulty"),
            new Use("wake", "throw nan short", "wake=faulty"),
            new Use("superposition", "throw nan", "wake.superposition=faulty"),
            new Use("rotor-average", "throw nan", "wake.rotor_average=faulty"),
            new Use("blockage", "throw nan", "wake.blockage=faulty"),
            new Use(
                    "wake-turbulence",
                    "throw nan short",
                    "site_conditions={screen: true, effective_turbulence: faulty}",
                    "masts.0.turbulence_intensity=0.1"),
            new Use("loss", "throw nan short", "losses=faulty"),
            new Use("uncertainty", "throw nan short", "uncertainty=faulty"),
            new Use("exporter", "throw short", "exports=faulty"));

    private static Path plugins;

    @BeforeAll
    static void install(@TempDir Path scratch) throws IOException {
        plugins = Strangers.install("acme", Files.readString(Product.RESOURCES.resolve("Faulty.java.txt")), scratch);
    }

    static Stream<Arguments> faults() {
        return USES.stream()
                .flatMap(use -> Stream.of(use.faults().split(" ", -1))
                        .map(fault -> Arguments.of(use.point(), fault, use.overrides())));
    }

    @Test
    void noPointIsLeftOut() {
        assertThat(USES).map(Use::point).hasSameElementsAs(ExtensionPoints.names());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aMethodThatFailsIsNamed(String point, String fault, List<String> overrides) {
        Pattern.compile("Of[A-Z]\\w+")
                .matcher(overrides.get(0))
                .results()
                .forEach(file -> write(file.group(), file.group() + "\n"));
        write("mast.csv", wind("2023-01-01", 1500, 1));
        write("cover.asc", "ncols 2\nnrows 2\nxllcorner -30000\nyllcorner -30000\ncellsize 30000\n1 1\n1 1\n");
        System.setProperty("faulty", fault);

        Product.Outcome run = Product.windlass(Stream.concat(
                        Stream.of("run", folder, "--no-cache", "--plugins", plugins),
                        overrides.stream().map(override -> "--set=" + override))
                .toArray());

        String id = overrides.get(0).endsWith("=faulty-too") ? "faulty-too" : "faulty";
        // A reader's NaN may also be the file's fault.
        boolean doubtful = run.err().contains("If the file is sound");
        assertThat(run.err())
                .as(point + " " + fault)
                .contains((doubtful ? "the reader " : "The method ") + id + " of plugin acme 2.3.4")
                .doesNotContain("\tat ");
        assertThat(run.code()).isEqualTo(doubtful ? 2 : 1);
        assertThat(folder.resolve("results")).doesNotExist();
    }
}
