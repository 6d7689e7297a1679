package org.windlass.host.options;

import org.windlass.api.Location;

/** An EPSG code or a PROJ string, and where the project gives it. */
public record CrsName(String definition, Location location) {}
