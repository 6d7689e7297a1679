package org.windlass.api.stage;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.windlass.api.Column;
import org.windlass.api.Configurable;
import org.windlass.api.Findings;

/**
 * One term of uncertainty. The host averages it over the turbines by energy, since they share its error. It also asks with evidence that
 * it has made better, to learn what another year or mast would gain.
 */
public interface UncertaintyModel<O extends Record> extends Configurable<O> {
    /** What a term is a share of. */
    enum Of {
        SPEED,
        ENERGY
    }

    /** The two classes of Melani et al. (2023). */
    enum Group {
        /** It changes with the data and the methods that are chosen. */
        MODEL_SPECIFIC,
        /** It comes with the instruments, the turbines and their running. */
        SITE_SPECIFIC
    }

    /** Where a figure comes from. */
    enum Basis {
        /** The site's own data, or a test on them. */
        MEASURED,
        /** A rule of thumb. The host makes it the user's if the project sets the rule's options. */
        RULE,
        USER
    }

    /**
     * What a term is, and why it has its size.
     *
     * @param source the kind of error, such as "vertical"; the project's term replaces a default one of its source
     * @param origin a short sentence by which a reader can check the figure
     */
    record Label(String name, String source, Group group, Basis basis, String origin) {
        public Label {
            requireNonNull(name, "name");
            requireNonNull(source, "source");
            requireNonNull(group, "group");
            requireNonNull(basis, "basis");
            requireNonNull(origin, "origin");
        }
    }

    /**
     * One standard deviation, as a fraction, for each point of the evidence.
     *
     * @param perYear whether this is the scatter of single years, which falls with the root of the horizon
     */
    record Term(Label label, Of of, Column sigmas, boolean perYear) {
        public Term {
            requireNonNull(label, "label");
            requireNonNull(of, "of");
            requireNonNull(sigmas, "sigmas");
        }
    }

    /** Gives nothing where the term does not apply. */
    Optional<Term> assess(Evidence evidence, O options, Findings findings);
}
