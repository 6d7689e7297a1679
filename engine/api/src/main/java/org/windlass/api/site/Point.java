package org.windlass.api.site;

/** A position, and a height above the ground there. */
public record Point(Position position, double heightM) {}
