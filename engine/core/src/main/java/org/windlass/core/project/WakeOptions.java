package org.windlass.core.project;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Inline;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.wake.BlockageModel;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeModel;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;
import org.windlass.host.options.MethodPreference;

/** The block {@code wake}. The model's own options stand among these. */
public record WakeOptions(
        @Inline Model model,

        @Option(doc = "How wakes add up. The default is the wake model's.", byDefault = "{}")
        @DefaultMethod(value = "linear", varies = true)
        Choice<Superposition<?>> superposition,

        @Option(doc = "What a rotor feels of a wake. The default is the wake model's.", byDefault = "{}")
        @DefaultMethod(value = "disc", varies = true)
        Choice<RotorAverage<?>> rotorAverage,

        @Option(doc = "Whether each wake has an image below the ground. Without it, as the wake model has it.")
        @Nullable
        Boolean groundMirror,

        @Option(
                doc =
                        "Whether wakes keep their height above the ground. Without it they run level, and differences of elevation count.")
        @Nullable
        Boolean followsGround,

        @Option(doc = "How rotors slow the wind ahead of them. Without it they do not.") @Nullable
        Choice<BlockageModel<?>> blockage,

        @Option(
                doc =
                        "The standard deviation of the wakes' direction about that of the wind, for comparison with measurements.",
                min = 0,
                max = 30)
        @Nullable
        Double directionSigmaDeg,

        Location location) {

    /** The wake model, whose preset gives the defaults of the keys after it. */
    public record Model(
            @Option(doc = "The wake model.") @DefaultMethod("park2")
            Choice<WakeModel<?>> method) implements MethodPreference {
        public WakeModel.Preset preset() {
            return method.call(WakeModel::preset);
        }

        public Set<WakeModel.Need> needs() {
            return method.call(this::needs);
        }

        @Override
        public Optional<String> preferredAt(Class<?> point) {
            return point == Superposition.class
                    ? Optional.of(preset().superposition())
                    : point == RotorAverage.class ? Optional.of(preset().rotorAverage()) : Optional.empty();
        }

        private <O extends Record> Set<WakeModel.Need> needs(WakeModel<O> model) {
            return Set.copyOf(model.needs(method.optionsOf(model)));
        }
    }
}
