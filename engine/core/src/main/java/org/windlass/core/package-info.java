/** The facade for programs that embed Windlass. Every package below this one is internal. */
package org.windlass.core;
