/** What every plugin uses: methods and their options, columns of numbers, findings and problems. */
@NullMarked
package org.windlass.api;

import org.jspecify.annotations.NullMarked;
