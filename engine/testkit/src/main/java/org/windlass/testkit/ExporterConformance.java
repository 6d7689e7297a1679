package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.windlass.api.stage.Exporter;

/**
 * The checks of an {@link Exporter}, on {@link Examples#assessment}.
 *
 * @param <O> the record of its options
 */
public abstract class ExporterConformance<O extends Record> extends ConfigurableConformance<O, Exporter<O>> {
    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected ExporterConformance(Exporter<O> exporter, String options) {
        super(exporter, options);
    }

    @Override
    final Work work() {
        O options = options();
        return findings -> method().export(Examples.assessment(), options);
    }

    @Test
    void givesEachFileANameAndContent() {
        List<Exporter.Output> outputs = method().export(Examples.assessment(), options());
        assertFalse(outputs.isEmpty(), "It exports nothing of a whole assessment");
        Set<List<String>> paths = new HashSet<>();
        for (Exporter.Output output : outputs) {
            assertFalse(
                    output.path().isEmpty() || output.path().contains(""),
                    "A part of this path is empty: " + output.path());
            assertTrue(paths.add(output.path()), "Two files have the path " + output.path());
            assertTrue(output.content().hasRemaining(), output.path() + " is empty. Was its buffer flipped?");
        }
    }

    @Test
    void copesWithAnAssessmentOfTheWindAlone() {
        assertDoesNotThrow(
                () -> method().export(new SampleAssessment(false), options()),
                "A project may have no layout, probe, map or crs");
    }
}
