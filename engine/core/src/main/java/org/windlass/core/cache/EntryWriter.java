package org.windlass.core.cache;

import java.io.IOException;
import java.io.OutputStream;
import org.windlass.api.Location;

/** Writes an entry for {@link EntryReader}. A large array goes with its hash, so that the next step's key comes cheap. */
final class EntryWriter extends ValueWriter {
    private EntryWriter(OutputStream target) {
        super(target);
    }

    /** Returns the number of bytes. */
    static int write(String key, Entry entry, OutputStream target) throws IOException {
        EntryWriter writer = new EntryWriter(target);
        writer.write(key);
        writer.write(entry);
        writer.out.flush();
        return writer.out.size();
    }

    @Override
    boolean special(Object value) throws IOException {
        if (value instanceof Location location) {
            if (!location.equals(Stages.NOWHERE)) {
                throw new IllegalArgumentException("A result that is kept cannot hold a place in one project file");
            }
            tag(Tag.NOWHERE);
            return true;
        }
        if (Digests.isLarge(value)) {
            tag(Tag.DIGEST);
            out.write(Digests.of(value));
            plain(value);
            return true;
        }
        return false;
    }
}
