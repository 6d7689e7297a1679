/** Everything that the commands do beyond one assessment. */
@NullMarked
package org.windlass.headless;

import org.jspecify.annotations.NullMarked;
