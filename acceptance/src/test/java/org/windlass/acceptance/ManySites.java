package org.windlass.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windlass.io.Sha256;

/** A test on some small projects, whose winds differ. */
abstract class ManySites extends SmallSite {
    /** Gives the folder that holds them. */
    Path sites(int count) throws IOException {
        for (int site = 0; site < count; site++) {
            Path own = Files.createDirectories(folder.resolve("sites/s" + site));
            for (String name : List.of("project.yaml", "curve.csv", "layout.csv")) {
                Files.copy(folder.resolve(name), own.resolve(name));
            }
            Files.writeString(own.resolve("mast.csv"), wind("2023-01-01", 8760, site));
        }
        return folder.resolve("sites");
    }

    /** The hash of each file below a folder, but for Windlass's own bookkeeping. */
    static Map<String, String> contents(Path root) throws IOException {
        if (!Files.exists(root)) {
            return Map.of();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().contains(".windlass"))
                    .collect(Collectors.toMap(
                            file -> root.relativize(file).toString(),
                            file -> Sha256.of(file).orElseThrow()));
        }
    }
}
