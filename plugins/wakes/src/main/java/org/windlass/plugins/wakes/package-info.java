/** Wake models. Internal. */
package org.windlass.plugins.wakes;
