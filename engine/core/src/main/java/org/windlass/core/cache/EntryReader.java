package org.windlass.core.cache;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Month;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;

/** Reads what {@link EntryWriter} wrote. It makes no objects but the engine's own records, and the data that they hold. */
final class EntryReader {
    private static final int CHUNK = 4096;

    private final DataInputStream in;
    private final long bytes;
    private final List<Class<?>> classes = new ArrayList<>();
    private final ByteBuffer chunk = ByteBuffer.allocate(Double.BYTES * CHUNK).order(ByteOrder.LITTLE_ENDIAN);

    private EntryReader(InputStream source, long bytes) {
        in = new DataInputStream(source);
        this.bytes = bytes;
    }

    /** Throws unless the stream, of so many bytes, holds the entry of this key. */
    static Entry read(String key, InputStream source, long bytes) throws IOException {
        EntryReader reader = new EntryReader(source, bytes);
        try {
            if (key.equals(reader.value()) && reader.value() instanceof Entry entry) {
                return entry;
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException("The entry is damaged", e);
        }
        throw new IOException("The entry is that of another key");
    }

    private @Nullable Object value() throws IOException, ReflectiveOperationException {
        return switch (Tag.of(in.readByte())) {
            case NULL -> null;
            case BOOLEAN -> in.readBoolean();
            case INT -> in.readInt();
            case LONG -> in.readLong();
            case DOUBLE -> in.readDouble();
            case TEXT -> text();
            case ENUM -> constant(type(), text());
            case RECORD -> record(Shape.of(type().asSubclass(Record.class)));
            case LIST -> Collections.unmodifiableList(values(size()));
            case MAP -> Collections.unmodifiableMap(filled(new LinkedHashMap<>()));
            case SORTED_MAP -> Collections.unmodifiableNavigableMap(filled(new TreeMap<>()));
            case OPTIONAL -> Optional.ofNullable(value());
            case BITS -> BitSet.valueOf(in.readNBytes(size()));
            case ZONE -> ZoneId.of(text());
            case COLUMN -> column();
            case RASTER -> raster((Lattice) requireNonNull(value()));
            case DIGEST -> digested(in.readNBytes(Digests.BYTES));
            case NOWHERE -> Stages.NOWHERE;
        };
    }

    private List<@Nullable Object> values(int count) throws IOException, ReflectiveOperationException {
        List<@Nullable Object> values = new ArrayList<>(count);
        while (values.size() < count) {
            values.add(value());
        }
        return values;
    }

    private <M extends Map<Object, Object>> M filled(M map) throws IOException, ReflectiveOperationException {
        for (int left = size(); left > 0; left--) {
            map.put(requireNonNull(value()), requireNonNull(value()));
        }
        return map;
    }

    private Object record(Shape shape) throws IOException, ReflectiveOperationException {
        return shape.constructor().newInstance(values(shape.fields().size()).toArray());
    }

    private static Object constant(Class<?> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Object digested(byte[] digest) throws IOException, ReflectiveOperationException {
        Object value = requireNonNull(value());
        Digests.remember(value, digest);
        return value;
    }

    private Class<?> type() throws IOException, ClassNotFoundException {
        int number = in.readInt();
        if (number == classes.size()) {
            String name = text();
            if (!name.startsWith("org.windlass.") && !name.equals(Month.class.getName())) {
                throw new ClassNotFoundException(name);
            }
            classes.add(Class.forName(name, false, EntryReader.class.getClassLoader()));
        }
        return classes.get(number);
    }

    private String text() throws IOException {
        return ByteBuffer.wrap(in.readNBytes(Character.BYTES * size()))
                .asCharBuffer()
                .toString();
    }

    private Column column() throws IOException {
        double[] values = new double[size()];
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            in.readFully(chunk.array(), 0, Double.BYTES * count);
            chunk.asDoubleBuffer().get(values, from, count);
        }
        return Column.of(values);
    }

    private Raster raster(Lattice lattice) throws IOException {
        float[] values = new float[within(lattice.cells())];
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            in.readFully(chunk.array(), 0, Float.BYTES * count);
            chunk.asFloatBuffer().get(values, from, count);
        }
        return Raster.of(lattice, values);
    }

    private int size() throws IOException {
        return within(in.readInt());
    }

    private int within(long count) throws IOException {
        if (count < 0 || count > bytes) {
            throw new IOException("The entry is shorter than it says");
        }
        return Math.toIntExact(count);
    }
}
