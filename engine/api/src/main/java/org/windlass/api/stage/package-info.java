/** The extension points of the calculation. Each is a function of its inputs and options: it prints and writes nothing, and equal inputs give equal bits. */
@NullMarked
package org.windlass.api.stage;

import org.jspecify.annotations.NullMarked;
