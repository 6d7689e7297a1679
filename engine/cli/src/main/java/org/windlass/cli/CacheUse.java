package org.windlass.cli;

import org.jspecify.annotations.Nullable;
import org.windlass.core.cache.DiskCache;
import picocli.CommandLine;

/** The cache of a command that calculates. */
final class CacheUse {
    @CommandLine.Mixin
    CacheOptions options = new CacheOptions();

    @CommandLine.Option(names = "--no-cache", description = "Neither read nor write the cache.")
    boolean bypassed;

    @Nullable
    DiskCache open() {
        return bypassed ? null : options.open();
    }
}
