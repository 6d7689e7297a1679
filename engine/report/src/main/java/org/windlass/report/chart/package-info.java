/** Charts and maps, drawn as SVG. */
@NullMarked
package org.windlass.report.chart;

import org.jspecify.annotations.NullMarked;
