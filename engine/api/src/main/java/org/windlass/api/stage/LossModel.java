package org.windlass.api.stage;

import java.util.List;
import java.util.Optional;
import org.windlass.api.Column;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;
import org.windlass.api.site.Turbine;

/** One loss on the way from the energy after wakes to P50. Losses multiply, in the order of the project file. */
public interface LossModel<O extends Record> extends Configurable<O> {
    /**
     * The farm as this loss finds it.
     *
     * @param energyGwh per turbine and year, after wakes and all earlier losses
     */
    record Farm(List<Turbine> turbines, Column energyGwh) {}

    /** Where the loss belongs if the project does not say; empty if the project must say. */
    Optional<LossCategory> category();

    /** Per turbine, the share of its energy that is lost, at most 1. A negative share is a gain. */
    Column shares(Farm farm, O options, Findings findings);
}
