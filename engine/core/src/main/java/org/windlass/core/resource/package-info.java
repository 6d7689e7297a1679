/** Internal. The long-term wind at a point, and the sums that are taken over it. */
package org.windlass.core.resource;
