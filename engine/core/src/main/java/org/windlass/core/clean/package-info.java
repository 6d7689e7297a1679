/** Internal. The stage that leaves faulty records out. */
package org.windlass.core.clean;
