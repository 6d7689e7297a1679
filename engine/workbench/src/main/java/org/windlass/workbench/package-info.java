/** The local page of {@code windlass serve}. */
@NullMarked
package org.windlass.workbench;

import org.jspecify.annotations.NullMarked;
