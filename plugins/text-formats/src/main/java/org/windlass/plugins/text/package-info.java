/** Series, wind climates, power curves and layouts as delimited text. */
package org.windlass.plugins.text;
