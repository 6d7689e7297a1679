package org.windlass.api.read;

import org.windlass.api.Method;

/** Reads one format. The host offers each file to every reader of the kind it needs, and takes the best match. */
public interface FormatReader extends Method {
    /** How sure a reader is of a file, from least to most. */
    enum Match {
        NONE,
        /** It could try, if no other reader knows the file better. */
        POSSIBLE,
        /** The names of the columns fit, though no mark of a format proves it. */
        LIKELY,
        /** The content shows that the file is in this format. */
        CERTAIN
    }

    /** Judges the file by its content, and not by its name, unless the format has no mark of its own and is known by that alone. */
    Match recognise(DataFile file);
}
