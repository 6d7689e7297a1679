/** How far the choices in an assessment move its result, at one site or across many. */
@NullMarked
package org.windlass.headless.study;

import org.jspecify.annotations.NullMarked;
