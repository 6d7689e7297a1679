/** Helpers for the tests of a plugin. */
package org.windlass.testkit;
