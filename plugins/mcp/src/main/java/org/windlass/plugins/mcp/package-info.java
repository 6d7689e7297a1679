/** Long-term correction by measure-correlate-predict. */
package org.windlass.plugins.mcp;
