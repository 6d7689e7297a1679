package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.stage.AirDensityModel;

/**
 * The checks of an {@link AirDensityModel}, on {@link Examples#mast} at sea level.
 *
 * @param <O> the record of its options
 */
public abstract class AirDensityModelConformance<O extends Record>
        extends ConfigurableConformance<O, AirDensityModel<O>> {
    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected AirDensityModelConformance(AirDensityModel<O> model, String options) {
        super(model, options);
    }

    @Override
    final Work work() {
        O options = options();
        return findings -> method().density(Examples.mast(), 0, 100, options, findings);
    }

    @Test
    void givesKilogramsPerCubicMetre() {
        assertWithin(1.1, 1.35, at(100).meanKgM3(), "The density near sea level");
    }

    @Test
    void thinsWithHeight() {
        assertWithin(
                0.85,
                0.95,
                at(1100).meanKgM3() / at(100).meanKgM3(),
                "The share of the density that is left 1000 m higher");
    }

    @Test
    void givesRecordsOnTheSeriesAxis() {
        Column records = at(100).recordsKgM3();
        if (records != null) {
            assertEquals(Examples.mast().time().size(), records.size(), "The number of records");
            records.present().forEach(density -> assertWithin(1, 1.5, density, "A record's density"));
        }
    }

    @Test
    void answersOrRefusesWithoutRecords() {
        assertAnswersOrRefuses(() -> method().density(null, 0, 100, options(), Findings.NONE), "A ready climate");
    }

    private AirDensityModel.Density at(double altitudeM) {
        return method().density(Examples.mast(), 0, altitudeM, options(), Findings.NONE);
    }
}
