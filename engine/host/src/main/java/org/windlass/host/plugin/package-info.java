/** The plugin host: loads plugin jars with PF4J, and finds their methods by id. Internal: it may change in any release. */
package org.windlass.host.plugin;
