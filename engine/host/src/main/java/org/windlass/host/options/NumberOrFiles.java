package org.windlass.host.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.read.FileName;

/**
 * The value of a key that takes one number for everywhere, or maps.
 *
 * @param number null if there are files
 */
public record NumberOrFiles(@Nullable Double number, List<FileName> files) {}
