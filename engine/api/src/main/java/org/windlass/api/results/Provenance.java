package org.windlass.api.results;

import java.util.List;

/**
 * All that a result follows from.
 *
 * @param engine the version of Windlass
 * @param options every key of the project, after defaults
 * @param plugins those that took part
 */
public record Provenance(
        String engine, List<Input> inputs, List<Setting> options, List<Plugin> plugins, List<UsedMethod> methods) {
    /** A file, by its path from the project's folder, or by its name alone if the project gave an absolute path. */
    public record Input(String path, String sha256) {}

    /** A key, spelt as {@code --set} takes it. */
    public record Setting(String key, String value, boolean byDefault) {}

    public record Plugin(String id, String version) {}

    /** A method or a reader that took part, with the extension point at which it serves, such as mcp. */
    public record UsedMethod(String point, String id, String plugin, String description) {}
}
