/** Reads YAML with its line numbers, and binds it to records of options. Internal: it may change in any release. */
package org.windlass.host.options;
