package org.windlass.core.pipeline;

import java.util.List;
import org.windlass.core.cache.Fingerprinted;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.farm.Farm;
import org.windlass.core.farm.FarmEnergy;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.EnergyOptions;
import org.windlass.core.project.WakeOptions;

/** Solves a farm in the wind of one mast. Its wakes were made from {@code wake}, with or without the blockage. */
record EnergyStep(Farm farm, WakeOptions wake, EnergyOptions options) implements Step<FarmEnergy>, Fingerprinted {
    /** The grouping of the rotors decides the order of some sums. */
    @Override
    public Object fingerprint() {
        return List.of(
                getClass().getName(),
                farm.rotors(),
                farm.winds(),
                farm.grouping(),
                farm.own(),
                farm.wakes().blockage() != null,
                wake,
                options);
    }

    /** A failure in the solver is laid at the wake model's door. */
    @Override
    public FarmEnergy compute(Journal journal, Stages stages) {
        Double stepMs = options.speedStepMs();
        return wake.model()
                .method()
                .call(unused -> options.mode() == EnergyOptions.Mode.TIME_SERIES
                        ? FarmEnergy.byRecord(farm, options.hoursPerYear())
                        : stepMs == null
                                ? FarmEnergy.stationary(farm, options.hoursPerYear())
                                : FarmEnergy.onGrid(farm, stepMs, options.hoursPerYear()));
    }
}
