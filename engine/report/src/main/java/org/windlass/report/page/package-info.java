/** What every page is made of: sections of text, tables and pictures, in one file that runs no script. */
@NullMarked
package org.windlass.report.page;

import org.jspecify.annotations.NullMarked;
