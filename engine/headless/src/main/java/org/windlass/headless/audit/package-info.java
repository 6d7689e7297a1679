/** Why two results differ, and whether a result follows from its inputs. */
@NullMarked
package org.windlass.headless.audit;

import org.jspecify.annotations.NullMarked;
