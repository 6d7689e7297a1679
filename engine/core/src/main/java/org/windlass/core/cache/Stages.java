package org.windlass.core.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Location;
import org.windlass.core.Progress;
import org.windlass.core.files.FolderState;
import org.windlass.core.journal.Journal;

/** Takes the steps of one run. Each comes from memory, from the disk, or else is calculated. Its findings are the same in each case. */
public final class Stages {
    /** What a result that is kept holds in place of a location. */
    public static final Location NOWHERE = new Location("", 0);

    /** Where results are kept, and the code that makes them. */
    public record Stores(
            Jars jars, @Nullable Memory memory, @Nullable DiskCache disk) {}

    private final @Nullable Stores stores;
    private final FolderState folder;
    private final Progress progress;
    private final IdentityHashMap<Step<?>, Entry> shared = new IdentityHashMap<>();
    private final Ahead ahead = new Ahead();

    /** Without stores, nothing is hashed. */
    public Stages(@Nullable Stores stores, FolderState folder, Progress progress) {
        this.stores = stores;
        this.folder = folder;
        this.progress = progress;
    }

    public Progress progress() {
        return progress;
    }

    /** The folder for a flow model's own calculations; null without a cache on the disk. */
    public @Nullable Path modelFolder() {
        return stores == null || stores.disk() == null ? null : stores.disk().models();
    }

    /**
     * Lets other cores start on steps that will be kept later, and that take no other step. Runs that share a memory have their own work for those cores.
     */
    public void start(List<? extends Step<?>> steps) {
        if (stores == null || stores.memory() == null) {
            ahead.start(steps, this::kept);
        }
    }

    /** For a step whose result is plain data. */
    public <T> T keep(Step<T> step, Journal journal) {
        Entry entry = ahead.take(step).orElseGet(() -> kept(step));
        journal.add(entry.notes());
        return valueOf(entry, step);
    }

    /** The same, with its findings under the caller's stage and subject. */
    public <T> T keep(Step<T> step, Findings findings) {
        Entry entry = ahead.take(step).orElseGet(() -> kept(step));
        entry.notes().tell(findings);
        return valueOf(entry, step);
    }

    /** For a result that can be held only in memory, such as a fitted model. One step object is calculated once at most. */
    public <T> T share(Step<T> step, Findings findings) {
        Entry entry = shared.get(step);
        if (entry == null) {
            entry = stores == null || stores.memory() == null
                    ? compute(step)
                    : stores.memory()
                            .get(
                                    KeyWriter.keyOf(step, stores.jars(), folder),
                                    this::holds,
                                    () -> new Memory.Held(compute(step), Memory.USUAL_BYTES));
            shared.put(step, entry);
        }
        entry.notes().tell(findings);
        return valueOf(entry, step);
    }

    private Entry kept(Step<?> step) {
        if (progress.isCancelled()) {
            throw new CancellationException("The assessment was cancelled.");
        }
        Stores known = stores;
        if (known == null) {
            return compute(step);
        }
        String key = KeyWriter.keyOf(step, known.jars(), folder);
        Supplier<Memory.Held> make = () -> stored(step, key, known.disk());
        return known.memory() == null ? make.get().entry() : known.memory().get(key, this::holds, make);
    }

    private Memory.Held stored(Step<?> step, String key, @Nullable DiskCache disk) {
        if (disk == null) {
            Entry entry = compute(step);
            try {
                return new Memory.Held(entry, EntryWriter.write(key, entry, OutputStream.nullOutputStream()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return disk.find(key).filter(held -> holds(held.entry())).orElseGet(() -> {
            Entry entry = compute(step);
            return new Memory.Held(entry, disk.keep(key, entry, progress::notice));
        });
    }

    private Entry compute(Step<?> step) {
        Journal journal = new Journal();
        return new Entry(step.compute(journal, this), journal.contents());
    }

    /** A key cannot know of the files that a reader looks for beside its own, or of one that changed while it was read. */
    private boolean holds(Entry entry) {
        return entry.notes().looks().stream().allMatch(folder::holds);
    }

    @SuppressWarnings({"unchecked", "UnusedVariable"}) // The step's class is part of the entry's key.
    private static <T> T valueOf(Entry entry, Step<T> step) {
        return (T) entry.value();
    }
}
