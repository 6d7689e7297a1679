package org.windlass.core.pipeline;

/** How much of an assessment is made. The numbers that both give are the same. */
public enum Depth {
    FULL,
    /** The wind, the energy, its uncertainty and the meters, without the maps, tables and checks that no such number depends on. */
    HEADLINE
}
