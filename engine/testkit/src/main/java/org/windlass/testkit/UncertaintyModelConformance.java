package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.UncertaintyModel;

/**
 * The checks of an {@link UncertaintyModel}, on {@link Examples#evidence} and on that of a probe in an atlas and of one at a mast with half a year.
 *
 * @param <O> the record of its options
 */
public abstract class UncertaintyModelConformance<O extends Record>
        extends ConfigurableConformance<O, UncertaintyModel<O>> {
    private static final List<Evidence> CASES =
            List.of(Examples.evidence(), SampleEvidence.SCANT, SampleEvidence.HALF_A_YEAR);

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected UncertaintyModelConformance(UncertaintyModel<O> model, String options) {
        super(model, options);
    }

    @Override
    final Work work() {
        O options = options();
        return findings -> CASES.stream()
                .map(evidence -> method().assess(evidence, options, findings))
                .toList();
    }

    @Test
    void givesAFractionForEachPoint() {
        for (Evidence evidence : CASES) {
            method().assess(evidence, options(), Findings.NONE).ifPresent(term -> {
                assertEquals(evidence.points().size(), term.sigmas().size(), "The number of deviations");
                assertAllWithin(0, 0.5, term.sigmas(), "A deviation, which is a fraction and no percentage,");
            });
        }
    }

    @Test
    void saysWhereItsFigureComesFrom() {
        CASES.stream()
                .flatMap(evidence -> method().assess(evidence, options(), Findings.NONE).stream())
                .map(UncertaintyModel.Term::label)
                .forEach(label -> assertFalse(
                        label.name().isBlank()
                                || label.source().isBlank()
                                || label.origin().isBlank(),
                        "A label needs a name, a source and an origin"));
    }

    @Test
    void copesWithScantEvidence() {
        assertDoesNotThrow(
                () -> method().assess(SampleEvidence.SCANT, options(), Findings.NONE),
                "A term that does not apply gives nothing");
    }
}
