package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Plugins of strangers, compiled here against the API alone. Each has one class, Toll. */
final class Strangers {
    /** Takes a quarter. */
    static final String LOSS = """
            import java.util.Optional;
            import org.windlass.api.*;
            import org.windlass.api.loss.*;
            import org.windlass.api.stage.*;

            @org.pf4j.Extension
            public class Toll implements LossModel<Toll.Options> {
                public record Options(@Option(doc = "How much it takes.", byDefault = "0.25", max = 1) double shareLost) {}
                public String id() { return "%s"; }
                public String description() { return "A toll."; }
                public Class<Options> optionsType() { return Options.class; }
                public Optional<LossCategory> category() { return Optional.of(LossCategory.OTHER); }
                public Loss prepare(Plant plant, Options options, Findings findings) {
                    return new Loss.Shares(Column.constant(plant.turbines().size(), %s));
                }
            }
            """;

    private Strangers() {}

    /** Gives the folder of its classes. */
    static Path compile(String toll, Path scratch) throws IOException {
        return compile(Map.of("Toll", toll), scratch);
    }

    /** The same for sources by the names of their classes. */
    static Path compile(Map<String, String> sources, Path scratch) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        Path folder = Files.createTempDirectory(scratch, "source");
        List<String> arguments = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        String api;
        try (Stream<Path> jars = Files.list(Product.DIST.resolve("lib"))) {
            api = jars.filter(jar -> jar.getFileName().toString().matches("(windlass-api|pf4j|jspecify|slf4j-api)-.*"))
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));
        }
        arguments.addAll(List.of(
                "-cp", api, "-processor", "org.pf4j.processor.ExtensionAnnotationProcessor", "-d", classes.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return classes;
    }

    static void pack(Path file, String pluginId, Path classes, Map<String, String> more) throws IOException {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Plugin-Id", pluginId, "Plugin-Version", "2.3.4")
                .forEach(manifest.getMainAttributes()::putValue);
        more.forEach(manifest.getMainAttributes()::putValue);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                Stream<Path> files = Files.walk(classes)) {
            for (Path entry : files.filter(Files::isRegularFile).toList()) {
                jar.putNextEntry(
                        new JarEntry(classes.relativize(entry).toString().replace('\\', '/')));
                Files.copy(entry, jar);
            }
        }
    }

    /** Puts it among the plugins in a folder, and gives theirs. */
    static Path install(String pluginId, String toll, Path folder) throws IOException {
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        pack(plugins.resolve(pluginId + ".jar"), pluginId, compile(toll, folder), Map.of());
        return plugins;
    }
}
