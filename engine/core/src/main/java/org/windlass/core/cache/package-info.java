/** Keeps the results of stages under the hash of all that they follow from, on the disk and in memory. */
@NullMarked
package org.windlass.core.cache;

import org.jspecify.annotations.NullMarked;
