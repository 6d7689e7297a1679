/** Rules that flag faulty measurements. */
package org.windlass.plugins.quality;
