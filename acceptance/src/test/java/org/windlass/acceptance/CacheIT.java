package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheIT extends TwoMasts {
    /** Counts its calls in a system property, which the plugin and the test share. */
    private static final String FLOW = """
            import java.util.*;
            import org.windlass.api.*;
            import org.windlass.api.stage.*;

            @org.pf4j.Extension
            public class Toll implements FlowModel<NoOptions> {
                public String id() { return "counted"; }
                public String description() { return "Counts."; }
                public Class<NoOptions> optionsType() { return NoOptions.class; }
                public Flow prepare(Setting setting, NoOptions options, Findings findings) {
                    return (routes, told) -> {
                        System.setProperty("calls.flow", "some");
                        return Collections.nCopies(routes.size(), Optional.of(new Transfer(Column.of(%s), Column.of(0))));
                    };
                }
            }
            """;

    private static final String MCP = """
            import org.windlass.api.*;
            import org.windlass.api.stage.*;
            import org.windlass.api.wind.*;

            @org.pf4j.Extension
            public class Toll implements McpMethod<NoOptions> {
                public String id() { return "counted"; }
                public String description() { return "Counts."; }
                public Class<NoOptions> optionsType() { return NoOptions.class; }
                public Relation fit(WindSeries site, WindSeries reference, NoOptions options, Findings findings) {
                    System.setProperty("calls.mcp", "some");
                    return (longTerm, told) -> longTerm;
                }
            }
            """;

    private Product.Outcome run(Path project, List<String> more) {
        return Product.windlass(
                Stream.concat(Stream.of("run", project, "--json", "--cache", folder.resolve("cache")), more.stream())
                        .toArray());
    }

    /** Those of mcp and flow that a run calls. */
    private List<String> called(String... more) {
        Stream.of("mcp", "flow").forEach(stage -> System.clearProperty("calls." + stage));
        run(
                        folder,
                        Stream.concat(
                                        Stream.of(
                                                "--plugins=" + folder.resolve("plugins"),
                                                "--set=mcp=counted",
                                                "--set=flow=counted",
                                                "--set=maps=[{height_m: 90, cell_m: 500}]"),
                                        Stream.of(more))
                                .toList())
                .json();
        return Stream.of("mcp", "flow")
                .filter(stage -> System.getProperty("calls." + stage) != null)
                .toList();
    }

    @Test
    void aStageRunsAgainOnlyIfItsInputsOrItsJarChange() throws IOException {
        Strangers.install("mcp", MCP, folder);
        Strangers.install("flow", FLOW.formatted(1), folder);

        assertThat(called()).containsExactly("mcp", "flow");
        assertThat(called("--set=losses[0].percent=5", "--set=wake.decay=0.05")).isEmpty();
        write("project.yaml", "# Every line moves down.\n" + Files.readString(folder.resolve("project.yaml")));
        assertThat(called()).isEmpty();
        Strangers.install("flow", FLOW.formatted(1.1), folder);
        assertThat(called()).containsExactly("flow");
        write("r1.csv", Files.readString(folder.resolve("r1.csv")).replaceFirst("T05:00,[^,]*", "T05:00,3.21"));
        assertThat(called()).contains("mcp");
        assertThat(called("--no-cache")).containsExactly("mcp", "flow");
        assertThat(Product.windlass("cache", "--clear", "--cache", folder.resolve("cache"))
                        .out())
                .contains("holds 0 files");
        assertThat(called()).containsExactly("mcp", "flow");
    }

    @Test
    void afterEachOfManyChangesTheCachedRunIsTheUncachedOne() {
        for (String change : List.of(
                "name=First",
                "maps=[{height_m: 100, cell_m: 500}]",
                "use.hub_height_m=100",
                "use.turbine_type=Big",
                "terrain.obstacles=[{name: Barn, position: [-2300, 0], length_m: 50, width_m: 20, height_m: 12}]",
                "masts.M1.exclude=[{period: {from: 2030-01-01}}]",
                "masts.M2.fill=[{sensor: ws, from: ws, mast: M1}]",
                "energy.air_density_kg_m3=1.1",
                "flow={method: linear, site_effects: true}",
                "wake.blockage=self-similar")) {
            Product.Outcome uncached = run(folder, List.of("--set=" + change, "--no-cache"));
            uncached.json();

            assertThat(run(folder, List.of("--set=" + change)).out()).as(change).isEqualTo(uncached.out());
        }
    }

    @Test
    void aFileThatAppearsBesideAMapIsNoticed() {
        assertThat(run(folder, List.of()).code()).isZero();
        write(
                "hill.prj",
                "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]");

        run(folder, List.of()).assertRefused("hill.asc");
    }

    @Test
    void aFaultAfterACachedStageIsPlacedWhereTheMastNowStands() throws IOException {
        run(folder, List.of()).json();
        write("project.yaml", "\n".repeat(100) + Files.readString(folder.resolve("project.yaml")));

        run(folder, List.of("--set=use.reference=r1.csv", "--set=masts.M1.period={until: 2022-01-02}"))
                .assertRefused("project.yaml:114:");
    }

    @Test
    void itKeepsToItsLimitAndOneThatCannotBeWrittenStopsNothing() throws IOException {
        String expected = run(folder, List.of("--cache-limit-mb=2")).out();
        try (Stream<Path> files = Files.list(folder.resolve("cache/windlass-stages"))) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isBetween(1L, 2L << 20);
        }
        Product.Outcome blocked = Product.windlass("run", folder, "--json", "--cache", folder.resolve("curve.csv"));

        assertThat(blocked.out()).isEqualTo(expected);
        assertThat(blocked.err()).containsOnlyOnce("cannot be written");
        run(folder, List.of("--cache-limit-mb=1,5")).assertRefused("is not a size");
    }

    @Test
    void coresFolderLocaleTimeZoneAndASecondRunAtOnceChangeNoByte(@TempDir Path elsewhere)
            throws IOException, InterruptedException {
        write(
                "project.yaml",
                Files.readString(folder.resolve("project.yaml")).replaceAll("(mcp|profile): .*\n", "")
                        + "maps: [{height_m: 80, cell_m: 300}]\n");
        Path moved = Files.createDirectory(elsewhere.resolve("other place"));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, moved.resolve(file.getFileName()));
            }
        }
        String expected = run(folder, List.of("--no-cache")).out();
        Process one = Product.process(
                        List.of(
                                "-XX:ActiveProcessorCount=1",
                                "-Duser.language=tr",
                                "-Duser.country=TR",
                                "-Duser.timezone=Pacific/Chatham"),
                        "run",
                        moved,
                        "--cache",
                        folder.resolve("cache"))
                .redirectErrorStream(true)
                .redirectOutput(elsewhere.resolve("log").toFile())
                .start();
        Product.Outcome two = Product.outcomeOf(
                Product.process(
                        List.of("-XX:ActiveProcessorCount=2", "-Duser.language=ar", "-Duser.country=EG"),
                        "run",
                        folder,
                        "--json",
                        "--cache",
                        folder.resolve("cache")),
                elsewhere);

        assertThat(one.waitFor()).isZero();
        assertThat(two.out()).isEqualTo(expected).contains("p50_gwh");
        assertThat(Files.readString(moved.resolve("results/results.json"))).isEqualTo(expected);
        assertThat(run(moved, List.of()).out()).isEqualTo(expected);
    }
}
