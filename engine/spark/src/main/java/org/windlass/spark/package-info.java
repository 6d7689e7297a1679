/** The bridge to Apache Spark. It knows the engine only by the names of two classes, and loads that apart from Spark's libraries. */
@NullMarked
package org.windlass.spark;

import org.jspecify.annotations.NullMarked;
