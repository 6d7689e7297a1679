package org.windlass.host.options;

import java.util.Optional;

/** A block that changes the {@link DefaultMethod} of the keys that are declared after it. */
public interface MethodPreference {
    /** The id to take at an extension point; empty to leave the default as it is. */
    Optional<String> preferredAt(Class<?> point);
}
