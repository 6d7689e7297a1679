/** Many projects, each with its result folder, and their sum as a portfolio. */
@NullMarked
package org.windlass.headless.batch;

import org.jspecify.annotations.NullMarked;
