package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windlass.api.Words;
import org.windlass.benchmarks.Bench;
import org.windlass.benchmarks.CfdAccuracy;

/** Small cases on the real solver, and stand-ins for it that fail. The wind is from the west alone. */
class OpenFoamIT extends SmallSite {
    private static final Path SOLVER = Path.of("/usr/bin/simpleFoam");
    private static final String TINY = "--set=flow={method: openfoam, preset: draft, cell_m: 400}";
    private static final double MEAN_MS = 8 * Math.sqrt(Math.PI) / 2;

    @BeforeEach
    void writeWesterly() {
        write(
                "climate.csv",
                CLIMATE
                        + IntStream.range(0, 12)
                                .mapToObj(s -> 30 * s + "," + (s == 9 ? 1 : 0) + ",8,2\n")
                                .collect(Collectors.joining()));
        write("project.yaml", """
                format: 1
                latitude_deg: 50
                masts: [{name: M, position: [0, 0], data: climate.csv, height_m: 50}]
                terrain: {roughness: 0.03}
                flow: {method: openfoam, preset: draft}
                """);
    }

    private static void needOpenFoam() {
        Product.require(Files.isExecutable(SOLVER), "Needs OpenFOAM, as in Debian's package openfoam.");
    }

    private Product.Outcome cached(String... overrides) {
        return Product.windlass(Stream.concat(
                        Stream.of("run", folder, "--json", "--cache", folder.resolve("my cache")),
                        Arrays.stream(overrides).map(one -> "--set=" + one))
                .toArray());
    }

    /** The command in a process of its own, with a script for the solver. */
    private ProcessBuilder withSolver(String script) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("foam/bin"));
        Files.writeString(Files.createDirectories(bin.resolveSibling("etc")).resolve("controlDict"), "");
        Files.writeString(
                bin.resolve("simpleFoam"),
                "#!/bin/sh\n[ \"$1\" = -help ] && echo 'Using: OpenFOAM- (1912)' && exit\n" + script + "\n");
        assertThat(bin.resolve("simpleFoam").toFile().setExecutable(true)).isTrue();
        ProcessBuilder command = Product.process(
                List.of(), "run", folder, "--no-cache", TINY, "--set=probes={name: P, position: [0, 0], height_m: 50}");
        command.environment().put("WINDLASS_OPENFOAM", bin.toString());
        return command;
    }

    @ParameterizedTest
    @CsvSource({"0.03, 1", "0.5, 1.5"})
    void flatGroundKeepsTheLogProfile(double roughnessM, double limitPercent) throws IOException {
        needOpenFoam();
        try (Bench bench = new Bench(Product.DIST.resolve("plugins"))) {
            assertThat(new CfdAccuracy(bench, folder)
                            .flat(roughnessM, "cell_m: 300")
                            .all())
                    .hasSize(4)
                    .allSatisfy(pair -> assertThat(pair.percent()).isBetween(-limitPercent, limitPercent));
        }
    }

    /** A separate case on this hill, with cells of 60 m, has a speed-up of 0.131 at 50 m above the summit. The linear model has 0.134. */
    @Test
    void aHillIsSolvedOnceAndServesAnotherLayout() throws IOException {
        needOpenFoam();
        write(
                "hill.asc",
                IntStream.rangeClosed(-50, 50)
                        .mapToObj(row -> IntStream.rangeClosed(-50, 50)
                                .mapToObj(column ->
                                        Words.fixed(50 * Math.exp(-(row * row + column * column) / 200.0), 3))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(
                                "\n",
                                "ncols 101\nnrows 101\nxllcenter 498750\nyllcenter 5998750\ncellsize 25\n",
                                "\n")));
        write(
                "plain.lib",
                "Plain\n1 1 12\n0.03\n50\n0 0 0 0 0 0 0 0 0 100 0 0\n" + "8 ".repeat(12) + "\n" + "2 ".repeat(12)
                        + "\n");
        write("project.yaml", """
                format: 1
                crs: EPSG:25832
                masts: [{name: Plain, position: [500000, 6000000], data: plain.lib}]
                terrain: {elevation: hill.asc, roughness: 0.03, background: {elevation_m: 0}}
                flow: {method: openfoam, preset: draft, cell_m: 60}
                turbine_types: [{name: T, data: curve.csv, rotor_diameter_m: 90}]
                layout: layout.csv
                maps: [{name: hill, height_m: 50, cell_m: 100, boundary: {polygon: [[499700, 5999700], [500300, 5999700], [500300, 6000300], [499700, 6000300]]}}]
                """);
        write("layout.csv", LAYOUT + "A,500000,6000000,50,T\nB,499750,6000000,50,T\n");
        Product.Outcome first = cached();

        assertThat(first.number("/turbines/0/mean_speed_ms") / MEAN_MS - 1).isCloseTo(0.131, within(0.01));
        assertThat(first.row("openfoam against linear at the turbines", "A").get(2))
                .isCloseTo(1, within(0.02));
        assertThat(first.row("The ground and the flow at the turbines", "B").get(5))
                .as("the wind rises on the windward slope")
                .isBetween(2.0, 6.9);
        assertThat(first.err()).contains("will solve 1 direction", " GB and about ");
        assertThat(folder.resolve("results/maps/hill/flow_ratio.tif")).exists();
        assertThat(cached().out()).isEqualTo(first.out());

        write("layout.csv", LAYOUT + "A,500000,6000000,50,T\nB,500130,6000270,80,T\n");
        Product.Outcome moved = cached("losses=[{category: other, percent: 3}]");
        assertThat(moved.err()).doesNotContain("will solve");
        assertThat(moved.number("/turbines/0/mean_speed_ms")).isEqualTo(first.number("/turbines/0/mean_speed_ms"));
    }

    @Test
    void aDamagedCacheOrOtherGroundIsSolvedAgain() throws IOException {
        needOpenFoam();
        String[] tiny = {TINY.replace("--set=", ""), "probes={name: P, position: [0, 0], height_m: 80}"};
        String first = cached(tiny).out();
        try (Stream<Path> kept = Files.walk(folder.resolve("my cache")).filter(Files::isRegularFile)) {
            for (Path file : kept.toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
        }
        Product.Outcome again = cached(tiny);

        assertThat(again.err()).contains("will solve");
        assertThat(again.out()).isNotEmpty().isEqualTo(first);
        assertThat(cached(tiny[0], tiny[1], "terrain.roughness=0.1").err()).contains("will solve");
    }

    @Test
    void aDirectionThatDivergesIsRetriedAndReported() throws IOException, InterruptedException {
        needOpenFoam();
        Product.Outcome run = Product.outcomeOf(withSolver("""
                grep -q cellLimited system/fvSchemes && WM_PROJECT_DIR=/usr/share/openfoam exec /usr/bin/simpleFoam
                printf 'Time = 1\\nSolving for Ux, Initial residual = nan, Final\\n'"""), folder);

        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).contains("The wind from 270° converged only with smaller steps");
    }

    @Test
    void aSolverThatEndsWellWithoutConvergingIsNotBelieved() throws IOException, InterruptedException {
        Product.outcomeOf(
                        withSolver(
                                "printf 'Time = 1\\nSolving for Ux, Initial residual = 0.5, Final\\nTime = 2\\nEnd\\n'"),
                        folder)
                .assertRefused("no steady flow for the wind from 270°", "first-order convection it stalled");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    @Timeout(60)
    void anInterruptEndsTheSolver() throws IOException, InterruptedException {
        Path started = folder.resolve("started");
        Process run = withSolver(
                        "echo $$ > '" + started + ".part'; mv '" + started + ".part' '" + started + "'; exec sleep 300")
                .start();
        while (!Files.exists(started) && run.isAlive()) {
            Thread.sleep(20);
        }
        ProcessHandle solver = ProcessHandle.of(
                        Long.parseLong(Files.readString(started).strip()))
                .orElseThrow();
        run.destroy();
        run.waitFor();

        assertThat(solver.isAlive()).isFalse();
    }

    @Test
    void withoutOpenFoamItSaysHowToInstallIt() throws IOException, InterruptedException {
        ProcessBuilder check = Product.process(List.of(), "check", folder);
        check.environment().remove("WINDLASS_OPENFOAM");
        check.environment().put("PATH", folder.toString());

        Product.outcomeOf(check, folder).assertRefused("project.yaml:5", "apt install openfoam", "1912");
    }

    @Test
    void whatCannotFitIsRefusedBeforeItStarts() {
        run("flow={method: openfoam, cell_m: 5, refined_area: [0, 0, 9000, 9000]}")
                .assertRefused("past the limit of 20 million cells");
        run(
                        "flow={method: openfoam, refined_area: [0, 0, 500, 500]}",
                        "probes={name: P, position: [900, 0], height_m: 50}")
                .assertRefused("leaves out P");
    }

    /** The wind meets a ridge with slopes of 60 % at 45°. */
    @Test
    void flowThatSeparatesAlongAnObliqueRidgeIsMarked() {
        needOpenFoam();
        write(
                "ridge.asc",
                HillSite.grid(
                        3000,
                        (x, y) ->
                                200 * Math.exp(-Math.pow((x + y) / 400, 2)) * Math.exp(-Math.pow((x - y) / 2800, 8))));
        Product.Outcome run = cached(
                "flow.cell_m=70",
                "terrain={elevation: ridge.asc, roughness: 0.03, cell_m: 50}",
                "masts.0.position=[498000, 6000000]",
                "probes=[{name: crest, position: [500000, 6000000], height_m: 50}, {name: lee, position: [500300, 6000300], height_m: 50}]");

        assertThat(run.row("openfoam against linear at the probes", "crest").get(5))
                .isZero();
        assertThat(run.err()).contains("The flow separates at or below lee (100 %)");
    }

    /** Far above the trees, a pad of 60 m makes no step in the wind. */
    @Test
    void aClearingInAForestKeepsTheWindAboveIt() {
        needOpenFoam();
        Product.Outcome run = cached(
                "masts.0.height_m=80",
                "flow.cell_m=100",
                "terrain={roughness: 2, canopy_height: 20, areas: [{canopy_height_m: 0, roughness_m: 0.03, polygon: [[270, -30], [330, -30], [330, 30], [270, 30]]}]}",
                "probes={name: pad, position: [300, 0], height_m: 80}");

        assertThat(run.number("/probes/0/mean_speed_ms")).isCloseTo(MEAN_MS, withinPercentage(1.5));
    }

    @Test
    void checkTellsTheCostAndSolvesNothing() {
        needOpenFoam();

        assertThat(Product.windlass("check", folder, "--set=probes={name: P, position: [900, 0], height_m: 50}")
                        .err())
                .contains(" cells of 80 m", "refined_area: [500, -500, 1000, 500]")
                .doesNotContain("will solve");
    }
}
