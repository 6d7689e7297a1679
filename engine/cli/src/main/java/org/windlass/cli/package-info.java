/** Internal. The commands. */
package org.windlass.cli;
