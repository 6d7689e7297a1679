/** Loss models. */
package org.windlass.plugins.losses;
