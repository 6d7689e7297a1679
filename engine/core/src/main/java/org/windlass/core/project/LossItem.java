package org.windlass.core.project;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.stage.LossCategory;
import org.windlass.api.stage.LossModel;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;

/** One entry of {@code losses}. */
public record LossItem(
        @Option(
                doc =
                        "The loss's name in the results. Without it, that of its method, or of its category if it is stated.")
        @Nullable
        String name,

        @Option(doc = "The group that the loss belongs to.") @Nullable
        LossCategory category,

        @Option(doc = "How the loss is found.") @DefaultMethod("fixed")
        Choice<LossModel<?>> method) {

    public LossItem {
        if (category == null) {
            category = method.call(LossModel::category)
                    .orElseThrow(() -> new InputException(
                            "The loss has no category.",
                            "Add category, one of "
                                    + Arrays.stream(LossCategory.values())
                                            .map(Words::keyword)
                                            .collect(joining(", ")) + "."));
        }
    }
}
