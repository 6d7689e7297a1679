package org.windlass.demo;

/** The true state of the air over the site during one step. */
record Air(Wind largeScale, Profile profile, Screen screen) {}
