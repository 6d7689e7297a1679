/** Internal. The project file's JSON Schema. */
@NullMarked
package org.windlass.core.schema;

import org.jspecify.annotations.NullMarked;
