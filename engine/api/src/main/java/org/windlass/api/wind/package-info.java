/** Measured series and wind climates, in SI units and UTC. Directions are where the wind comes from, in degrees clockwise from true north. */
@NullMarked
package org.windlass.api.wind;

import org.jspecify.annotations.NullMarked;
