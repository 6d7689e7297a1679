/** Internal. Results as files. */
package org.windlass.core.output;
