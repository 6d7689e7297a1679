package org.windlass.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.host.plugin.Installation;
import org.windlass.io.Bytes;

/** The files of a new plugin. Its code is the template of its extension point, under other names. */
final class PluginProject {
    private static final String PACKAGE = "com.example";
    private static final List<String> SDK =
            List.of("windlass-api.jar", "windlass-api-sources.jar", "windlass-testkit.jar");

    private final String point;
    private final String id;
    private final String method;
    private final String test;
    private final String className;

    PluginProject(String point, String id) {
        this.point = point;
        this.id = id;
        String templates = "/org/windlass/templates/" + point.replace("-", "");
        method = resource(templates + "/Example.java");
        test = resource(templates + "/ExampleTest.java");
        String name = Stream.of(id.split("[-._]", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(joining());
        boolean taken =
                Pattern.compile("\\b" + name + "\\b").matcher(method + test).find();
        // Maven's tests pass over a class whose name starts with Abstract.
        className = taken || Character.isDigit(name.charAt(0)) || name.startsWith("Abstract") ? "My" + name : name;
    }

    /** The method's file, from the project's folder. */
    Path source() {
        return javaFile("main", className);
    }

    void writeTo(Path folder, Path sdk) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(Path.of("pom.xml"), filled("pom.xml"));
        files.put(Path.of("README.md"), filled("README.md"));
        files.put(Path.of(".gitignore"), "target/\n".getBytes(UTF_8));
        files.put(source(), renamed(method));
        files.put(javaFile("test", className + "Test"), renamed(test));
        for (String jar : SDK) {
            files.put(
                    Path.of("sdk", jar),
                    Bytes.read(
                            sdk.resolve(jar),
                            Bytes.MOST_MEGABYTES,
                            new Location(sdk.resolve(jar).toString(), 0)));
        }
        Location at = new Location(folder.toString(), 0);
        try {
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(folder)) {
                throw new InputException(
                        at, "This is not an empty folder, and it is left as it is.", "Name a new folder.");
            }
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                Path path = folder.toAbsolutePath().resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new InputException(
                    at,
                    "The plugin cannot be written: " + Bytes.reason(e) + ".",
                    "Name a folder that you may write to.");
        }
    }

    /** A repository that was just made counts as empty. */
    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> entry.endsWith(".git"));
        }
    }

    private byte[] renamed(String template) {
        return template.replaceAll("\\bexample\\b", id)
                .replaceAll("\\bExample(Test)?\\b", className + "$1")
                .replaceFirst("package .*;", "package " + PACKAGE + ";")
                .getBytes(UTF_8);
    }

    private byte[] filled(String name) {
        return resource("plugin/" + name + ".txt")
                .replace("{{id}}", id)
                .replace("{{point}}", point)
                .replace("{{class}}", className)
                .replace("{{version}}", Installation.version())
                .getBytes(UTF_8);
    }

    private static Path javaFile(String sources, String name) {
        return Path.of("src", sources, "java", PACKAGE.replace('.', '/'), name + ".java");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(PluginProject.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
