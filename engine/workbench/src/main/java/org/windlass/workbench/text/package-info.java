/** The project file as text: changes that keep its comments and its order, undo, and saving. */
@NullMarked
package org.windlass.workbench.text;

import org.jspecify.annotations.NullMarked;
