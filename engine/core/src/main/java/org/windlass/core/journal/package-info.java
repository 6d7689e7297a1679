/** Internal. What the stages have to say, gathered in order. */
package org.windlass.core.journal;
