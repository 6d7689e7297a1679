package org.windlass.host.plugin;

import java.nio.file.Path;
import java.util.List;

/** A plugin that started, with the ids of those that it may use. */
public record LoadedPlugin(String id, String version, String description, Path jar, List<String> dependencies) {}
