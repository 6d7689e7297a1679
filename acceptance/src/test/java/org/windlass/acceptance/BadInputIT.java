package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputIT extends SmallSite {
    /** Runs well, spoils the input, and expects a refusal from run and check that leaves the results as they were. */
    private void assertRefusedAfter(Runnable spoiling, String... words) throws IOException {
        assertThat(run().code()).isZero();
        Map<Path, String> before = results();
        spoiling.run();

        run().assertRefused(words);
        Product.windlass("check", folder).assertRefused(words);
        assertThat(results()).isEqualTo(before).hasSizeGreaterThanOrEqualTo(3);
    }

    private Map<Path, String> results() throws IOException {
        Map<Path, String> files = new HashMap<>();
        try (Stream<Path> paths = Files.walk(folder.resolve("results"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "data: mast.csv | data: mats.csv | project.yaml:5 | Did you mean mast.csv?",
                "decay: | decai: | project.yaml:15 | Did you mean decay?",
                "probes: | probse: | project.yaml:13 | Did you mean probes?",
                "column: ws, | column: ws80, | project.yaml:8 | Name one of its columns: time, ws, wd",
                "park2 | prak2 | project.yaml:15 | Did you mean park2?",
                "format: 1 | format: 2 | project.yaml:1 | format",
                "time_zone: UTC | '' | mast.csv:2 | Add time_zone",
                "format: 1 | 'format: 1\ncrs: EPSG:4326' | project.yaml:2 | EPSG:4326"
            })
    void aFaultInTheProject(String right, String wrong, String place, String remedy) throws IOException {
        assertRefusedAfter(() -> write("project.yaml", PROJECT.replace(right, wrong)), place, remedy);
    }

    @Test
    void noOverlapWithTheReference() throws IOException {
        write("ref.csv", wind("2020-01-01", 1000, 2));

        assertRefusedAfter(
                () -> write("project.yaml", PROJECT + "references: [" + reference("ref.csv") + "]"),
                "project.yaml:16",
                "no concurrent data",
                "2023-01-01",
                "2020-02-11",
                "Supply a reference that covers");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B,0,0,100,T | B stands on the same spot as A (line 2)",
                "B,0.004,0,80,T | look like degrees",
                "A,450,0,80,T | already used",
                "B,450,0,80,T2 | name one of T",
                "B,450,0,8,T | hub height of 8 m",
                "B,450,0,,T | no hub height",
                "B,450,,80,T | no value of y_m",
                "Total,450,0,160, | looks like a total"
            })
    void aFaultInTheLayout(String row, String words) throws IOException {
        assertRefusedAfter(() -> write("layout.csv", LAYOUT + "A,0,0,80,T\n" + row), "layout.csv:3", words);
    }

    @Test
    void allFaultsComeTogether() {
        write("ref.csv", wind("2020-01-01", 1000, 2));
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,0,0,80,T\n");
        write(
                "project.yaml",
                PROJECT.replace("decay", "decai") + "references: [" + reference("ref.csv") + "]\nloses: []");

        run("masts.1={name: M2, position: [9, 9], data: gone.csv}")
                .assertRefused("decai", "loses", "no concurrent data", "same spot", "gone.csv");
    }

    @Test
    void aRecordThatCannotBeUsed() {
        write("mast.csv", wind("2023-01-01", 100, 1) + "2023-01-06T00:00,-3,10\n");
        run("quality=[]").assertRefused("negative speeds", "range");

        write("mast.csv", records("2023-01-01", 100, hour -> "-3,10"));
        run().assertRefused("No wind of M1 is left");
    }

    @Test
    void aFileThatIsNoTable() throws IOException {
        Files.write(folder.resolve("mast.csv"), new byte[1000]);
        write("curve.csv", "");

        run().assertRefused("mast.csv: No installed series-reader knows", "curve.csv: The file is empty");
    }

    @Test
    void faultsOnTheCommandLine() {
        Product.windlass("run", folder.resolve("nowhere")).assertRefused("no such project file");
        Product.windlass("run", folder, "--set", "wake.decay").assertRefused("key=value");
        Product.windlass("run", folder, "--out", folder.resolve("mast.csv"))
                .assertRefused("mast.csv is a file", "--out");
        Product.windlass("run", folder, "--plugins", folder.resolve("nowhere"))
                .assertRefused("not a folder of plugins");
        Product.windlass("rnu").assertRefused("run");
        Product.windlass().assertRefused("subcommand");
        run(READY, "energy.mode=time-series").assertRefused("mode: stationary");
    }

    @Test
    void aMastInDegreesIsRefused() {
        write("layout.csv", LAYOUT + "A,500000,5900000,80,T\n");
        run("crs=EPSG:32632", "masts.0.position=[53.25, 9.01]", "probes=").assertRefused("M1 looks like degrees");
    }

    @Test
    void theCrsOfAMapIsNotThatOfTheProject() {
        write("ground.asc", "ncols 2\nnrows 2\nxllcorner -30000\nyllcorner -30000\ncellsize 30000\n1 1\n1 1\n");
        assertThat(run("terrain={elevation: ground.asc, elevation_crs: 'EPSG:32632'}", "flow=flat")
                        .err())
                .contains("the project has no crs");
    }
}
