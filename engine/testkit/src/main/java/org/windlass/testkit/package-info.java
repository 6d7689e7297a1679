/**
 * Tests for plugins. Each extension point has a class of checks that is named after it, such as
 * {@link org.windlass.testkit.McpMethodConformance}, which a plugin's test extends. Later releases may add checks.
 */
package org.windlass.testkit;
