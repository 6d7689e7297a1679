package org.windlass.core.plugin;

import java.nio.file.Path;

/** A plugin that started. */
public record LoadedPlugin(String id, String version, String description, Path jar) {}
