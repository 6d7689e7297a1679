package org.windlass.core.cache;

import java.util.List;

/** Says what kind of value follows in a stream. */
enum Tag {
    NULL,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    TEXT,
    ENUM,
    RECORD,
    LIST,
    MAP,
    SORTED_MAP,
    OPTIONAL,
    BITS,
    ZONE,
    COLUMN,
    RASTER,
    DIGEST,
    NOWHERE;

    private static final List<Tag> ALL = List.of(values());

    static Tag of(int code) {
        return ALL.get(code);
    }

    /** It may change from one build to the next, as the keys do. */
    int code() {
        return ALL.indexOf(this);
    }
}
