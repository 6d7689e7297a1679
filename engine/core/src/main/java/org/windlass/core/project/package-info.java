/** The project file, key by key. Internal: it may change in any release. */
package org.windlass.core.project;
