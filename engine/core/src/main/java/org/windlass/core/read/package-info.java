/** Internal. The first stage: from the project file to checked inputs. */
package org.windlass.core.read;
