package org.windlass.cli;

import org.windlass.api.Words;
import org.windlass.core.cache.DiskCache;
import picocli.CommandLine;

@CommandLine.Command(name = "cache", description = "Show the cache's folder and size, or clear it.")
final class CacheCommand extends Subcommand {
    @CommandLine.Mixin
    CacheOptions options = new CacheOptions();

    @CommandLine.Option(names = "--clear", description = "Remove all that it holds, CFD solutions too.")
    boolean clear;

    @Override
    public Integer call() {
        DiskCache cache = options.open();
        if (clear) {
            cache.clear();
        }
        DiskCache.Usage usage = cache.usage();
        terminal()
                .result(options.folder() + " holds " + Words.count(usage.files(), "file") + " of "
                        + Words.fixed(usage.bytes() / (double) (1 << 20), 1) + " MB. Its limit is "
                        + (options.limitBytes() >> 20) + " MB.");
        if (clear && usage.files() > 0) {
            terminal().note("Those could not be removed, or were written meanwhile.");
            return Windlass.OTHER_FAULT;
        }
        return 0;
    }
}
