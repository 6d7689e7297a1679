package org.windlass.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The direction of dependencies in the jars that ship, and that their methods are tested. */
class ArchitectureIT {
    private static JavaClasses shipped;

    @BeforeAll
    static void importJars() throws IOException {
        try (Stream<Path> files = Files.walk(Product.DIST)) {
            shipped = new ClassFileImporter()
                    .withImportOption(location -> location.contains("!/org/windlass/"))
                    .importUrls(
                            files.filter(file -> file.getFileName().toString().matches("windlass-.*\\.jar")
                                            && !file.startsWith(Product.DIST.resolve("sdk")))
                                    .map(ArchitectureIT::inside)
                                    .toList());
        }
    }

    private static URL inside(Path jar) {
        try {
            return URI.create("jar:" + jar.toUri() + "!/").toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void dependenciesPointInwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy("org.windlass.api..")
                .layer("io")
                .definedBy("org.windlass.io..")
                .layer("host")
                .definedBy("org.windlass.host..")
                .layer("stats")
                .definedBy("org.windlass.stats..")
                .layer("core")
                .definedBy("org.windlass.core..")
                .layer("report")
                .definedBy("org.windlass.report..")
                .layer("headless")
                .definedBy("org.windlass.headless..")
                .layer("workbench")
                .definedBy("org.windlass.workbench..")
                .layer("cli")
                .definedBy("org.windlass.cli..")
                .layer("plugins")
                .definedBy("org.windlass.plugins..")
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("api")
                .whereLayer("stats")
                .mayOnlyAccessLayers("api")
                .whereLayer("host")
                .mayOnlyAccessLayers("api", "io")
                .whereLayer("core")
                .mayOnlyAccessLayers("api", "io", "host", "stats")
                .whereLayer("report")
                .mayOnlyAccessLayers("api")
                .whereLayer("plugins")
                .mayOnlyAccessLayers("api", "stats")
                .whereLayer("cli")
                .mayOnlyAccessLayers("api", "io", "host", "core", "report", "headless", "workbench")
                .whereLayer("workbench")
                .mayOnlyAccessLayers("api", "io", "host", "core", "report", "headless")
                .whereLayer("headless")
                .mayOnlyAccessLayers("api", "io", "host", "core", "report")
                .check(shipped);
    }

    @Test
    void pluginsDoNotKnowEachOther() {
        slices().matching("org.windlass.plugins.(*)..")
                .should()
                .notDependOnEachOther()
                .check(shipped);
    }

    @Test
    void theCoresPackagesHaveNoCycle() {
        slices().matching("org.windlass.core.(*)..").should().beFreeOfCycles().check(shipped);
    }

    @Test
    void theApiBringsNoLibraryButPf4j() {
        classes()
                .that()
                .resideInAPackage("org.windlass.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.windlass.api..", "java..", "org.pf4j", "org.jspecify..")
                .check(shipped);
    }

    @Test
    void onlyTheCommandsPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.windlass.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(shipped);
    }

    @Test
    void everyMethodHasAConformanceTest() throws IOException {
        JavaClasses tests;
        try (Stream<Path> plugins = Files.list(Product.ROOT.resolve("plugins"))) {
            tests = new ClassFileImporter()
                    .importPaths(plugins.map(plugin -> plugin.resolve("target/test-classes"))
                            .filter(Files::isDirectory)
                            .toList());
        }
        List<String> constructed = tests.stream()
                .filter(test -> test.isAssignableTo("org.windlass.testkit.MethodConformance"))
                .flatMap(test -> test.getConstructorCallsFromSelf().stream())
                .map(call -> call.getTargetOwner().getName())
                .toList();

        assertThat(shipped.stream()
                        .filter(type -> type.isAnnotatedWith("org.pf4j.Extension"))
                        .map(JavaClass::getName))
                .as("the methods that ship, each of which needs a class in its plugin's ConformanceTest")
                .isNotEmpty()
                .isSubsetOf(constructed);
    }
}
