package org.windlass.host.options;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.windlass.api.Method;

/** On a key of text that holds the id of a method without options: its extension point. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface MethodId {
    Class<? extends Method> value();
}
