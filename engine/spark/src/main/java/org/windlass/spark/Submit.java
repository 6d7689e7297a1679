package org.windlass.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The main class for spark-submit. It takes the arguments of windlass. */
public final class Submit {
    private static final String HOME = "spark.windlass.home";

    private Submit() {}

    public static void main(String[] args) throws Exception {
        String given = System.getProperty(HOME);
        Path libraries = (given == null ? Engines.ownJar().resolveSibling("..") : Path.of(given))
                .resolve("lib")
                .normalize();
        if (!Files.isDirectory(libraries)) {
            System.err.println("Windlass is not in " + libraries.resolveSibling("") + ".");
            System.err.println("  Name the folder that holds its lib and plugins with --conf " + HOME + "=FOLDER.");
            System.exit(2);
        }
        ClassLoader engine = Engines.loader(libraries);
        int code = Engines.within(engine, () -> (Integer) engine.loadClass("org.windlass.cli.Windlass")
                .getMethod("start", List.class, ClassLoader.class)
                .invoke(null, List.of(args), Submit.class.getClassLoader()));
        // Some cluster managers take any exit for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }
}
