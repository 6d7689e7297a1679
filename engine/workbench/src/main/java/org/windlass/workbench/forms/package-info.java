/** Forms for the stages, derived from the records that declare their options. */
@NullMarked
package org.windlass.workbench.forms;

import org.jspecify.annotations.NullMarked;
