/** Many assessments side by side, on threads or on a cluster. */
@NullMarked
package org.windlass.headless.work;

import org.jspecify.annotations.NullMarked;
