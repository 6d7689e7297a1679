package org.windlass.core.cache;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.map.Raster;

/** Writes plain data so that no two values give the same bytes. It throws for anything else, so nothing is left out in silence. */
abstract class ValueWriter {
    /** Smaller columns are written into a key as they are. */
    static final int LEAST_DIGESTED = 256;

    private static final int CHUNK = 4096;

    final DataOutputStream out;
    private final Map<Class<?>, Integer> classes = new HashMap<>();

    ValueWriter(OutputStream target) {
        out = new DataOutputStream(target);
    }

    /** Writes a value that this writer treats in its own way, and says whether it was one. */
    abstract boolean special(Object value) throws IOException;

    final void write(@Nullable Object value) throws IOException {
        if (value == null) {
            tag(Tag.NULL);
        } else if (!scalar(value) && !special(value)) {
            plain(value);
        }
    }

    final void tag(Tag tag) throws IOException {
        out.writeByte(tag.code());
    }

    final void text(String text) throws IOException {
        out.writeInt(text.length());
        out.writeChars(text);
    }

    /** Whatever {@link #special} would make of it. */
    final void plain(Object value) throws IOException {
        if (value instanceof Record) {
            record(value);
        } else if (value instanceof List<?> items) {
            tag(Tag.LIST);
            out.writeInt(items.size());
            for (Object item : items) {
                write(item);
            }
        } else if (value instanceof Map<?, ?> map) {
            tag(map instanceof NavigableMap<?, ?> sorted && sorted.comparator() == null ? Tag.SORTED_MAP : Tag.MAP);
            out.writeInt(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey());
                write(entry.getValue());
            }
        } else if (value instanceof Optional<?> optional) {
            tag(Tag.OPTIONAL);
            write(optional.orElse(null));
        } else if (value instanceof BitSet bits) {
            tag(Tag.BITS);
            byte[] bytes = bits.toByteArray();
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof Column column) {
            column(column);
        } else if (value instanceof Raster raster) {
            raster(raster);
        } else {
            throw new IllegalArgumentException("A " + value.getClass().getName() + " is not plain data");
        }
    }

    private boolean scalar(Object value) throws IOException {
        if (value instanceof Double number) {
            tag(Tag.DOUBLE);
            out.writeDouble(number);
        } else if (value instanceof String text) {
            tag(Tag.TEXT);
            text(text);
        } else if (value instanceof Integer number) {
            tag(Tag.INT);
            out.writeInt(number);
        } else if (value instanceof Long number) {
            tag(Tag.LONG);
            out.writeLong(number);
        } else if (value instanceof Boolean truth) {
            tag(Tag.BOOLEAN);
            out.writeBoolean(truth);
        } else if (value instanceof Enum<?> constant) {
            tag(Tag.ENUM);
            type(constant.getDeclaringClass());
            text(constant.name());
        } else if (value instanceof ZoneId zone) {
            tag(Tag.ZONE);
            text(zone.getId());
        } else {
            return false;
        }
        return true;
    }

    private void record(Object value) throws IOException {
        tag(Tag.RECORD);
        type(value.getClass());
        try {
            for (Field field : Shape.of(value.getClass()).fields()) {
                write(field.get(value));
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("A shape's fields are accessible", e);
        }
    }

    /** By its number, which the first time is followed by its name. */
    private void type(Class<?> type) throws IOException {
        Integer known = classes.putIfAbsent(type, classes.size());
        out.writeInt(known != null ? known : classes.size() - 1);
        if (known == null) {
            text(type.getName());
        }
    }

    private void column(Column column) throws IOException {
        tag(Tag.COLUMN);
        double[] values = column.toArray();
        out.writeInt(values.length);
        ByteBuffer chunk = ByteBuffer.allocate(Double.BYTES * Math.min(CHUNK, values.length))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            chunk.asDoubleBuffer().put(values, from, count);
            out.write(chunk.array(), 0, Double.BYTES * count);
        }
    }

    private void raster(Raster raster) throws IOException {
        tag(Tag.RASTER);
        write(raster.lattice());
        float[] values = raster.toArray();
        ByteBuffer chunk = ByteBuffer.allocate(Float.BYTES * CHUNK).order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            chunk.asFloatBuffer().put(values, from, count);
            out.write(chunk.array(), 0, Float.BYTES * count);
        }
    }
}
