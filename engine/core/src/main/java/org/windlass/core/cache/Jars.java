package org.windlass.core.cache;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.math3.special.Erf;
import org.windlass.api.Column;
import org.windlass.host.plugin.LoadedPlugin;
import org.windlass.io.Bytes;
import org.windlass.stats.Scores;

/** Checksums of the code that calculates: the engine with its libraries and its Java, and each plugin with those that it depends on. */
public final class Jars {
    private final String engine;
    private final Map<String, String> ofPlugins = new TreeMap<>();

    /** Reads the jars at once, so that one which is replaced later does not lend its name to the code that was loaded. */
    public Jars(List<LoadedPlugin> plugins) {
        engine = Stream.concat(
                        Stream.of("java.vm.name", "java.runtime.version", "os.arch")
                                .map(System::getProperty),
                        engineFiles().stream().map(Jars::checksum).sorted())
                .collect(joining(" "));
        Map<String, String> own = new HashMap<>();
        plugins.forEach(plugin -> own.put(plugin.id(), checksum(plugin.jar())));
        for (LoadedPlugin plugin : plugins) {
            Set<String> needed = new TreeSet<>(Set.of(plugin.id()));
            for (int round = 0; round < plugins.size(); round++) {
                plugins.stream()
                        .filter(other -> needed.contains(other.id()))
                        .forEachOrdered(other -> needed.addAll(other.dependencies()));
            }
            ofPlugins.put(
                    plugin.id(),
                    needed.stream().map(id -> id + " " + own.get(id)).collect(joining(" ")));
        }
    }

    /** Changes with any of them. */
    public String all() {
        return engine + " " + ofPlugins.values();
    }

    String engine() {
        return engine;
    }

    String of(LoadedPlugin plugin) {
        return requireNonNull(ofPlugins.get(plugin.id()));
    }

    /** Its own modules and the library of mathematics wherever they are, and all jars beside it. */
    private static Set<Path> engineFiles() {
        Set<Path> files = new HashSet<>();
        for (Class<?> part :
                List.of(Jars.class, Column.class, Bytes.class, LoadedPlugin.class, Scores.class, Erf.class)) {
            try {
                Path home = Path.of(
                        part.getProtectionDomain().getCodeSource().getLocation().toURI());
                boolean unpacked = Files.isDirectory(home);
                try (Stream<Path> found = unpacked
                        ? Files.walk(home)
                        : part == Jars.class ? Files.list(home.resolveSibling("")) : Stream.of(home)) {
                    found.filter(Files::isRegularFile)
                            .filter(file -> unpacked
                                    || file.equals(home)
                                    || file.toString().endsWith(".jar"))
                            .forEach(files::add);
                }
            } catch (IOException | URISyntaxException | RuntimeException notOnADisk) {
                files.add(Path.of(""));
            }
        }
        return files;
    }

    /** Two checksums and the length, which take a tenth of the time of SHA-256 in a Java that has just started. Code that cannot be read is like no other. */
    private static String checksum(Path file) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        try (InputStream in = new CheckedInputStream(new CheckedInputStream(Files.newInputStream(file), one), other)) {
            return in.transferTo(OutputStream.nullOutputStream()) + ":" + one.getValue() + ":" + other.getValue();
        } catch (IOException unreadable) {
            return UUID.randomUUID().toString();
        }
    }
}
