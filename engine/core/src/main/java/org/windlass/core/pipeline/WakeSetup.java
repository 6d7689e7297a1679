package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.site.Turbine;
import org.windlass.api.wake.BlockageModel;
import org.windlass.api.wake.RotorAverage;
import org.windlass.api.wake.Superposition;
import org.windlass.api.wake.WakeModel;
import org.windlass.core.farm.Wakes;
import org.windlass.core.project.WakeOptions;
import org.windlass.host.options.Choice;

/** Turns the block wake into what the solver calls, and says what may be wrong with it. */
final class WakeSetup {
    /** Blockage holds a number for every pair of turbines. */
    private static final int MOST_BLOCKING = 5000;

    /** Between turbines this near, ground that differs by this much moves a level wake off the rotor. Both are in diameters. */
    private static final double NEAR = 10;

    private static final double UNEVEN = 0.4;

    private WakeSetup() {}

    static void check(Site site, Findings findings) {
        WakeOptions wake = site.project().wake();
        List<Turbine> turbines = site.allTurbines();
        if (wake.blockage() != null && turbines.size() > MOST_BLOCKING) {
            throw new InputException(
                    wake.location(),
                    "The turbines are past the limit of " + MOST_BLOCKING + " for blockage.",
                    "Leave out distant neighbours, or blockage.");
        }
        if (wake.blockage() != null
                && site.project().losses().stream()
                        .anyMatch(loss -> loss.name() != null
                                && loss.name().toLowerCase(Locale.ROOT).contains("blockage"))) {
            findings.warning(
                    "Blockage is calculated, and is also among the losses, so it may count twice. Keep one of the two.");
        }
        if (wake.followsGround() == null
                && site.field().grounds().landscape().elevationM().lattice().cells() > 1) {
            unevenPair(site, turbines)
                    .ifPresent(
                            pair -> findings.warning(
                                    "The ground differs by " + pair
                                            + ". The wakes run level, and so may pass over or under rotors. Where the wind follows the ground, the wake loss is too low. Set wake.follows_ground: true, or false to keep them level."));
        }
    }

    static Wakes of(WakeOptions options, Findings findings) {
        Choice<WakeModel<?>> model = options.model().method();
        Choice<BlockageModel<?>> blockage = options.blockage();
        boolean mirror = requireNonNullElse(
                options.groundMirror(), options.model().preset().groundMirror());
        if (options.groundMirror() == null && mirror) {
            findings.assumption("Each wake has an image below the ground, as the wake model has it.");
        }
        return new Wakes(
                model.call(method -> configure(method, model, findings)),
                options.superposition().call(method -> configure(method, options.superposition())),
                options.rotorAverage().call(method -> configure(method, options.rotorAverage())),
                mirror,
                blockage == null ? null : blockage.call(method -> configure(method, blockage)),
                requireNonNullElse(options.directionSigmaDeg(), 0.0),
                new WakeBlame(options));
    }

    private static Optional<String> unevenPair(Site site, List<Turbine> turbines) {
        double[] groundM = turbines.stream()
                .mapToDouble(turbine -> site.field().elevationM(turbine.hub().position()))
                .toArray();
        for (int i = 0; i < site.turbines().size(); i++) {
            Turbine turbine = turbines.get(i);
            double diameterM = turbine.type().rotorDiameterM();
            for (int j = 0; j < groundM.length; j++) {
                double stepM = Math.abs(groundM[i] - groundM[j]);
                if (stepM > UNEVEN * diameterM
                        && turbine.hub()
                                        .position()
                                        .distanceM(turbines.get(j).hub().position())
                                < NEAR * diameterM) {
                    return Optional.of(Words.fixed(stepM, 0) + " m between " + turbine.name() + " and "
                            + turbines.get(j).name());
                }
            }
        }
        return Optional.empty();
    }

    private static <O extends Record> WakeModel.Deficit configure(
            WakeModel<O> method, Choice<?> choice, Findings findings) {
        return method.configure(choice.optionsOf(method), findings);
    }

    private static <O extends Record> Superposition.Sum configure(Superposition<O> method, Choice<?> choice) {
        return method.configure(choice.optionsOf(method));
    }

    private static <O extends Record> RotorAverage.Average configure(RotorAverage<O> method, Choice<?> choice) {
        return method.configure(choice.optionsOf(method));
    }

    private static <O extends Record> BlockageModel.Induction configure(BlockageModel<O> method, Choice<?> choice) {
        return method.configure(choice.optionsOf(method));
    }
}
