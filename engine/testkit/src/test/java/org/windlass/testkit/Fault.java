package org.windlass.testkit;

import java.util.function.Function;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * One check, with the test of a method that passes it, and that of one which differs by a fault.
 */
record Fault(String check, MethodConformance<?> sound, MethodConformance<?> wrong) {
    /** The two methods are made alike, from a sound and from a wrong part. */
    static <T> Fault of(String check, Function<T, MethodConformance<?>> test, T sound, T wrong) {
        return new Fault(check, test.apply(sound), test.apply(wrong));
    }

    java.lang.reflect.Method method() {
        return ReflectionSupport.findMethod(wrong.getClass(), check).orElseThrow();
    }

    @Override
    public String toString() {
        return method().getDeclaringClass().getSimpleName() + "." + check;
    }
}
