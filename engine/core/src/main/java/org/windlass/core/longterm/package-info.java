/** Internal. The stage that ties a mast to its long-term reference. */
package org.windlass.core.longterm;
