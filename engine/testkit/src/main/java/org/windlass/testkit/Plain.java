package org.windlass.testkit;

import java.lang.reflect.RecordComponent;
import java.nio.FloatBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.map.Raster;
import org.windlass.api.site.PowerCurve;

/** Turns a method's answer into values that {@code equals} compares by content. */
final class Plain {
    private Plain() {}

    static Object of(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Plain::of).toList();
        }
        if (value instanceof Optional<?> maybe) {
            return maybe.map(Plain::of);
        }
        if (value instanceof Raster raster) {
            return List.of(raster.lattice(), FloatBuffer.wrap(raster.toArray()));
        }
        if (value instanceof PowerCurve curve) {
            return List.of(curve.rows(), curve.airDensityKgM3());
        }
        if (value instanceof Record whole) {
            return Stream.of(whole.getClass().getRecordComponents())
                    .map(part -> of(read(whole, part)))
                    .toList();
        }
        return Optional.ofNullable(value);
    }

    private static @Nullable Object read(Record whole, RecordComponent part) {
        try {
            return part.getAccessor().invoke(whole);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
