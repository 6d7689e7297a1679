package org.windlass.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Loads the engine from a folder of jars. */
final class Engines {
    private Engines() {}

    /** It sees the JDK and nothing of Spark. */
    static ClassLoader loader(Path libraries) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jarsIn(libraries)) {
            urls.add(jar.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Libraries look for their parts in the thread's class loader. */
    static <T> T within(ClassLoader engine, Callable<T> work) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(engine);
        try {
            return work.call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static Path ownJar() throws URISyntaxException {
        return Path.of(Engines.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }
}
