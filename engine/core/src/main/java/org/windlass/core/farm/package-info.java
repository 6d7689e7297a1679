/** Internal. The wake solver, and the farm's energy from it. */
package org.windlass.core.farm;
