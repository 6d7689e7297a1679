package org.windlass.core.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** How a record is taken apart and put together. */
record Shape(List<Field> fields, Constructor<?> constructor) {
    private static final ClassValue<Shape> ALL = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            try {
                RecordComponent[] components = type.getRecordComponents();
                List<Field> fields = new ArrayList<>();
                Class<?>[] types = new Class<?>[components.length];
                for (RecordComponent component : components) {
                    Field field = type.getDeclaredField(component.getName());
                    field.setAccessible(true);
                    types[fields.size()] = component.getType();
                    fields.add(field);
                }
                Constructor<?> constructor = type.getDeclaredConstructor(types);
                constructor.setAccessible(true);
                return new Shape(List.copyOf(fields), constructor);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("A record has a field and an argument for each component", e);
            }
        }
    };

    static Shape of(Class<?> record) {
        return ALL.get(record);
    }
}
