package org.windlass.demo;

import java.util.Random;

/** Gives each part of the simulation its own random numbers, so that adding a part leaves the others as they were. */
record Seed(long value) {
    /** 2⁶⁴ over the golden ratio. It spreads neighbouring seeds, which {@link Random} would start alike. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    Random random(String part) {
        return new Random((value * SPREAD + part.hashCode()) * SPREAD);
    }
}
