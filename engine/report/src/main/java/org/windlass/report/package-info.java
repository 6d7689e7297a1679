/** Internal. Results as a page, a terminal summary and CSV. */
package org.windlass.report;
