/** Flow over level, uniform ground. */
package org.windlass.plugins.flatflow;
