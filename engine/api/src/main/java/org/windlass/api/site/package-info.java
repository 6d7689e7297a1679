/** Places and turbines. Positions are metres east and north in the project's coordinate system. */
@NullMarked
package org.windlass.api.site;

import org.jspecify.annotations.NullMarked;
