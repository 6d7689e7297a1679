package org.windlass.api.site;

public record Turbine(String name, Point hub, TurbineType type) {}
