package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Option;
import org.windlass.api.stage.UncertaintyModel;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;

/** One entry of {@code uncertainty}. */
public record UncertaintyItem(
        @Option(doc = "The term's name in the results.") @Nullable
        String name,

        @Option(
                doc =
                        "The kind of error, such as measurement or mcp. The term replaces the default one of this source.")
        @Nullable
        String source,

        @Option(doc = "Its group. Without it, that of its method, or of the term that it replaces.")
        UncertaintyModel.@Nullable Group group,

        @Option(doc = "How the term is found.") @DefaultMethod("fixed")
        Choice<UncertaintyModel<?>> method) {}
