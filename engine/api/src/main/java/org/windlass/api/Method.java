package org.windlass.api;

import org.pf4j.ExtensionPoint;

/**
 * Something that a plugin offers under an id. Implementations carry PF4J's {@code @Extension}, have a public
 * constructor without arguments, keep no state, and may be called from several threads at once.
 */
public interface Method extends ExtensionPoint {
    /** The name that a project file uses: lower-case words joined by hyphens, unique at its extension point. */
    String id();

    /** One sentence for the user, with the source of the method where it has one. */
    String description();
}
