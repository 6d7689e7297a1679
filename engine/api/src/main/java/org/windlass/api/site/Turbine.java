package org.windlass.api.site;

/** One turbine of the layout. Its hub is in the project's coordinates. */
public record Turbine(String name, Point hub, TurbineType type) {}
