/** Terms of uncertainty. Each is one standard deviation. */
package org.windlass.plugins.uncertainty;
