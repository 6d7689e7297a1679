package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The launcher in a made-up checkout, whose Maven only counts its calls and copies the product that was built. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT extends SmallSite {
    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a [checkout] $HOME");
        source =
                Files.createDirectories(checkout.resolve("engine/cli/src/main")).resolve("A.java");
        for (String name : List.of(".mvn", "plugins")) {
            Files.createDirectory(checkout.resolve(name));
        }
        Files.writeString(source, "one");
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.copy(Product.ROOT.resolve("windlass"), checkout.resolve("windlass"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectory(folder.resolve("bin"));
        write("bin/mvn", """
                #!/bin/sh
                echo built >>../builds
                if grep -rq broken engine; then echo 'A.java is broken'; exit 1; fi
                mkdir -p engine/cli/target/launcher && cp -R "$DIST" engine/cli/target/launcher/dist
                """);
        Files.setPosixFilePermissions(folder.resolve("bin/mvn"), PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.createSymbolicLink(folder.resolve("link"), folder.relativize(checkout.resolve("windlass")));
        Files.createSymbolicLink(folder.resolve("bin/w"), Path.of("../link"));
    }

    private Product.Outcome launch(String... args) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(folder.resolve("bin/w").toString()), Arrays.stream(args))
                                .toList())
                .directory(folder.toFile());
        command.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        command.environment().put("DIST", Product.DIST.toString());
        return Product.outcomeOf(command, folder);
    }

    private int buildsAfterLaunch() throws IOException, InterruptedException {
        assertThat(launch("--version").out()).startsWith("Windlass ");
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void worksThroughLinksFromAnotherFolder() throws IOException, InterruptedException {
        assertThat(launch("run", "project.yaml", "--json", "--set", "name=two  words *")
                        .json()
                        .get("name")
                        .asText())
                .isEqualTo("two  words *");
        assertThat(folder.resolve("results/report.html")).exists();
        assertThat(launch("check", "absent").code()).isEqualTo(2);
    }

    @Test
    void buildsOnlyWhenTheSourcesChange() throws IOException, InterruptedException {
        assertThat(buildsAfterLaunch()).isEqualTo(1);
        Files.writeString(source, "one");
        Files.writeString(
                Files.createDirectories(checkout.resolve("engine/cli/src/test")).resolve("ATest.java"), "test");
        assertThat(buildsAfterLaunch()).isEqualTo(1);
        Files.setLastModifiedTime(Files.writeString(source, "two"), FileTime.fromMillis(0));
        assertThat(buildsAfterLaunch()).isEqualTo(2);
        Files.delete(source);
        assertThat(buildsAfterLaunch()).isEqualTo(3);
    }

    @Test
    void aFailedBuildNeverFallsBackOnTheOldOne() throws IOException, InterruptedException {
        buildsAfterLaunch();
        Files.writeString(source, "broken");
        Product.Outcome outcome = launch("--version");

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("A.java is broken", "The build failed");
    }
}
