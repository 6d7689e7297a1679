/** Vertical wind profiles. */
package org.windlass.plugins.profile;
