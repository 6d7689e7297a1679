/** Runs projects with a set of plugins and a cache, for the facade and for the commands. */
@NullMarked
package org.windlass.core.run;

import org.jspecify.annotations.NullMarked;
