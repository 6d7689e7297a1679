/** Readers of the user's files, and the tolerant table reader that the host lends them. */
@NullMarked
package org.windlass.api.read;

import org.jspecify.annotations.NullMarked;
