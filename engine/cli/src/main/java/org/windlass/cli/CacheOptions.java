package org.windlass.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.core.cache.DiskCache;
import picocli.CommandLine;

/** Where the cache is, and how large it may grow. */
final class CacheOptions {
    @CommandLine.Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "The cache's folder. The default is WINDLASS_CACHE, or ~/.cache/windlass.")
    @Nullable
    Path given;

    @CommandLine.Option(
            names = "--cache-limit-mb",
            paramLabel = "MB",
            description = "The size that the cache is held to. The default is WINDLASS_CACHE_LIMIT_MB, or 4096.")
    @Nullable
    String limitMb;

    DiskCache open() {
        return new DiskCache(folder(), limitBytes());
    }

    Path folder() {
        return Optional.ofNullable(given)
                .or(() -> Program.variable("WINDLASS_CACHE").map(Path::of))
                .orElseGet(() -> Program.variable("XDG_CACHE_HOME")
                        .map(Path::of)
                        .orElse(Path.of(Program.variable("HOME").orElse(System.getProperty("user.home")), ".cache"))
                        .resolve("windlass"));
    }

    long limitBytes() {
        String text = Optional.ofNullable(limitMb)
                .or(() -> Program.variable("WINDLASS_CACHE_LIMIT_MB"))
                .orElse("4096")
                .strip();
        if (!text.matches("\\d{1,9}")) {
            throw new InputException(
                    new Location(limitMb != null ? "--cache-limit-mb" : "WINDLASS_CACHE_LIMIT_MB", 0),
                    Words.quote(text) + " is not a size.",
                    "Give a whole number of megabytes, such as 500.");
        }
        return Long.parseLong(text) << 20;
    }
}
