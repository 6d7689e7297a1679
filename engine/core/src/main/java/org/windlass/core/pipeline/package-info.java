/** Internal. The stages in their order, and the results that they add up to. */
package org.windlass.core.pipeline;
