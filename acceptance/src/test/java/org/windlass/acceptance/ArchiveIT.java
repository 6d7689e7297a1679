package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.host.plugin.Installation;

/** The archive that ships, unpacked read-only in a folder whose name has a space. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "windlass-" + Installation.version();

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        home = scratch.resolve("Program Files").resolve(NAME);
        assertThat(shell(
                                "unzip -q \"$1\" -d 'Program Files' && chmod -R a-w 'Program Files'",
                                Product.ROOT.resolve("distribution/target/" + NAME + ".zip"))
                        .err())
                .isEmpty();
    }

    @AfterAll
    static void allowRemoval() throws IOException, InterruptedException {
        shell("chmod -R u+w 'Program Files'", home);
    }

    private static Product.Outcome shell(String script, Path argument) throws IOException, InterruptedException {
        return Product.outcomeOf(
                new ProcessBuilder("bash", "-c", script, "bash", argument.toString()).directory(scratch.toFile()),
                scratch);
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.sorted().toList();
        }
    }

    @Test
    void itRunsTheDemoAndWritesNothingInItsOwnFolder() throws IOException, InterruptedException {
        List<Path> before = files();
        double truthGwh = Product.parse(Files.readString(home.resolve("sites/demo/truth.json")))
                .findValue("p50_gwh")
                .doubleValue();

        Product.Outcome run = shell("ln -s \"$1/bin/windlass\" w && ./w run \"$1/sites/demo\" --out out --json", home);

        assertThat(run.number("/energy/p50_gwh")).isCloseTo(truthGwh, withinPercentage(2));
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void itHoldsTheSchemaTheJavadocAndWhatPluginsNeed() throws IOException {
        assertThat(Product.parse(Files.readString(home.resolve("share/project.schema.json"))))
                .isEqualTo(Product.windlass("schema").json());
        assertThat(home.resolve("sdk/javadoc/org/windlass/api/stage/McpMethod.html"))
                .exists();
        assertThat(home.resolve("sdk/javadoc/org/windlass/core/pipeline")).doesNotExist();
        assertThat(home.resolve("sdk/windlass-testkit.jar")).exists();
        assertThat(Files.readString(home.resolve("bin/windlass.cmd")))
                .contains("\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void bashCompletesCommandsAndPoints() throws IOException, InterruptedException {
        String complete = """
                . "$1/share/completion.bash"
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_windlass 2>/dev/null; echo "${COMPREPLY[@]}"; }
                try windlass ver
                try windlass new-plugin --point super
                """;

        assertThat(shell(complete, home).out().lines().map(String::strip)).containsExactly("verify", "superposition");
    }

    /** The build makes a folder for each library of the program and of its plugins. */
    @Test
    void everyLibraryHasANotice() throws IOException {
        try (Stream<Path> libraries = Files.list(home.resolve("licenses"))) {
            assertThat(libraries.map(folder -> folder.getFileName().toString()))
                    .contains("picocli", "jts-core")
                    .allSatisfy(library -> assertThat(Files.readString(home.resolve("NOTICE")))
                            .containsPattern("[ (]" + Pattern.quote(library) + "[,)]"));
        }
    }
}
