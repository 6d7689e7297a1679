package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.stage.McpMethod;
import org.windlass.api.wind.WindSeries;

/**
 * The checks of an {@link McpMethod}, on {@link Examples#pairing}.
 *
 * @param <O> the record of its options
 */
public abstract class McpMethodConformance<O extends Record> extends ConfigurableConformance<O, McpMethod<O>> {
    private final McpMethod.Pairing pairing = Examples.pairing();

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected McpMethodConformance(McpMethod<O> method, String options) {
        super(method, options);
    }

    @Override
    final Work work() {
        McpMethod.Fitter fitter = plan().fitter();
        return findings ->
                fitter.fit(pairing.site(), pairing.concurrent(), findings).predict(pairing.longTerm(), findings);
    }

    @Test
    void plansWithOneOfTheReferences() {
        assertEquals(pairing.reference(), plan().reference(), "The plan's reference");
    }

    @Test
    void givesASpeedWhereTheReferenceHasOne() {
        McpMethod.Relation relation = relation();
        WindSeries given = relation.predict(pairing.longTerm(), Findings.NONE);
        WindSeries pattern = relation.keepsMeasuredRecords() ? pairing.site() : pairing.longTerm();
        assertEquals(pattern.time(), given.time(), "The time axis");
        for (int i = 0; i < pattern.time().size(); i++) {
            assertEquals(pattern.speedMs().has(i), given.speedMs().has(i), "Whether a record has a speed");
        }
    }

    @Test
    void findsTheLongTermMean() {
        double truthMs =
                SampleWind.SITE_OVER_REFERENCE * pairing.longTerm().speedMs().mean();
        assertEquals(
                truthMs,
                relation().predict(pairing.longTerm(), Findings.NONE).speedMs().mean(),
                0.04 * truthMs,
                "The long-term mean speed");
    }

    @Test
    void answersOrRefusesWithoutDirections() {
        assertAnswersOrRefuses(
                () -> method().fit(
                                withoutVane(pairing.site()),
                                withoutVane(pairing.concurrent()),
                                options(),
                                Findings.NONE)
                        .predict(withoutVane(pairing.longTerm()), Findings.NONE),
                "Wind without directions");
    }

    private McpMethod.Plan plan() {
        return method().plan(List.of(pairing), Examples.TURBINE.curve(), options(), Findings.NONE);
    }

    private McpMethod.Relation relation() {
        return plan().fitter().fit(pairing.site(), pairing.concurrent(), Findings.NONE);
    }

    private static WindSeries withoutVane(WindSeries wind) {
        return new WindSeries(
                wind.heightM(), wind.time(), wind.speedMs(), wind.directionDeg().where(i -> false));
    }
}
