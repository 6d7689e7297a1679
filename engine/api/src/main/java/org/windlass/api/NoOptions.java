package org.windlass.api;

/** The options of a method that has none. */
public record NoOptions() {}
