/** Coordinate systems. */
package org.windlass.plugins.terrain;
