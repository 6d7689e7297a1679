package org.windlass.core.options;

import org.windlass.api.Location;

/** A path or glob as the project writes it, relative to the project's folder. */
public record FileName(String pattern, Location location) {}
