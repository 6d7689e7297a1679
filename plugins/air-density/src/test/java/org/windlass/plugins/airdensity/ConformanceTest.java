package org.windlass.plugins.airdensity;

import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.testkit.AirDensityModelConformance;
import org.windlass.testkit.DensityCorrectionConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfDryAir extends AirDensityModelConformance<NoOptions> {
        OfDryAir() {
            super(new DryAir(), "{}");
        }
    }

    @Nested
    class OfHumidAir extends AirDensityModelConformance<NoOptions> {
        OfHumidAir() {
            super(new HumidAir(), "{}");
        }
    }

    @Nested
    class OfIecPitch extends DensityCorrectionConformance<NoOptions> {
        OfIecPitch() {
            super(new IecPitch(), "{}");
        }
    }

    @Nested
    class OfIecStall extends DensityCorrectionConformance<NoOptions> {
        OfIecStall() {
            super(new IecStall(), "{}");
        }
    }

    @Nested
    class OfInterpolation extends DensityCorrectionConformance<Interpolation.Options> {
        OfInterpolation() {
            super(new Interpolation(), "{}");
        }
    }

    @Nested
    class OfNoCorrection extends DensityCorrectionConformance<NoOptions> {
        OfNoCorrection() {
            super(new NoCorrection(), "{}");
        }
    }

    @Nested
    class OfSvenningsen extends DensityCorrectionConformance<NoOptions> {
        OfSvenningsen() {
            super(new Svenningsen(), "{}");
        }
    }
}
