package org.windlass.core.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What the runs of one study have in common. It gives way when the heap runs short. Threads may share it. */
public final class Memory {
    /** For a result that is not plain data, and cannot be measured. */
    static final int USUAL_BYTES = 12 << 20;

    private static final long MOST_BYTES = 1L << 30;

    /** An entry and about how much room it takes. */
    record Held(Entry entry, long bytes) {}

    private final Cache<String, Held> entries = Caffeine.newBuilder()
            .maximumWeight(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3) >> 10)
            .<String, Held>weigher((key, held) -> (int) (held.bytes() >> 10) + 1)
            .softValues()
            .executor(Runnable::run)
            .build();
    private final Cache<String, Object> locks =
            Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

    /** A thread that asks for what another is making waits for it. */
    Entry get(String key, Predicate<Entry> holds, Supplier<Held> make) {
        synchronized (locks.get(key, unused -> new Object())) {
            Held held = entries.getIfPresent(key);
            if (held == null || !holds.test(held.entry())) {
                held = make.get();
                entries.put(key, held);
            }
            return held.entry();
        }
    }
}
