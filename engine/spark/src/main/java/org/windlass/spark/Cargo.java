package org.windlass.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The engine and its plugins as one file, which Spark sends to every executor. */
final class Cargo {
    private static final String LIBRARIES = "lib";
    private static final String PLUGINS = "plugins";

    private Cargo() {}

    /** Each jar is numbered, since two folders of plugins may hold one name. */
    static void pack(Path libraries, List<Path> plugins, Path zip) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            out.setLevel(0);
            for (Map.Entry<String, List<Path>> folder : Map.of(LIBRARIES, Engines.jarsIn(libraries), PLUGINS, plugins)
                    .entrySet()) {
                for (int i = 0; i < folder.getValue().size(); i++) {
                    out.putNextEntry(new ZipEntry(folder.getKey() + "/" + i + ".jar"));
                    Files.copy(folder.getValue().get(i), out);
                }
            }
        }
    }

    /** Unpacks it beside itself, where Spark cleans up, and starts the engine. */
    static Started start(Path zip, byte[] setup) throws Exception {
        Path home = Files.createTempDirectory(zip.toAbsolutePath().resolveSibling(""), "windlass");
        try (FileSystem packed = FileSystems.newFileSystem(zip)) {
            for (String folder : List.of(LIBRARIES, PLUGINS)) {
                Path target = Files.createDirectory(home.resolve(folder));
                for (Path jar : Engines.jarsIn(packed.getPath(folder))) {
                    Files.copy(jar, target.resolve(jar.getFileName().toString()));
                }
            }
        }
        ClassLoader loader = Engines.loader(home.resolve(LIBRARIES));
        return new Started(Engines.within(
                loader,
                () -> loader.loadClass("org.windlass.headless.work.RemoteWorker")
                        .getConstructor(List.class, byte[].class)
                        .newInstance(List.of(home.resolve(PLUGINS)), setup)));
    }

    /** The engine's worker, which turns a packed job into its packed outcome. */
    record Started(Object worker) {
        byte[] run(byte[] job) throws Exception {
            return Engines.within(worker.getClass().getClassLoader(), () -> (byte[])
                    UnaryOperator.class.getMethod("apply", Object.class).invoke(worker, (Object) job));
        }
    }
}
