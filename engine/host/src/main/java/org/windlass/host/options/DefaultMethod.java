package org.windlass.host.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a {@link Choice}: the id to take where the block has no {@code method}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface DefaultMethod {
    String value();

    /** Whether a {@link MethodPreference} may put another in its place. */
    boolean varies() default false;
}
