/** Internal. Finds and opens the user's files. */
package org.windlass.core.files;
