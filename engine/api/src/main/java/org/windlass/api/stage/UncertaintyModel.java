package org.windlass.api.stage;

import java.util.Optional;
import org.windlass.api.Column;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;

/** One independent term of uncertainty. The host averages it over the turbines by energy, since they share its error. */
public interface UncertaintyModel<O extends Record> extends Configurable<O> {
    /** What a term is a share of. */
    enum Of {
        SPEED,
        ENERGY
    }

    /**
     * One standard deviation, as a fraction, for each point of the evidence.
     *
     * @param source the kind of error, such as "vertical"; the project's term replaces a default one of its source
     * @param perYear whether this is the scatter of single years, which falls with the root of the horizon
     */
    record Term(String name, String source, Of of, Column sigmas, boolean perYear) {}

    /** Gives nothing where the term does not apply. */
    Optional<Term> assess(Evidence evidence, O options, Findings findings);
}
