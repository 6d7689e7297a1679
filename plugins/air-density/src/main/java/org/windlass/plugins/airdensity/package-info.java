/** The density of the air, and its effect on power curves. */
package org.windlass.plugins.airdensity;
