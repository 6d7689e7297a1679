package org.windlass.plugins.uncertainty;

import org.junit.jupiter.api.Nested;
import org.windlass.testkit.UncertaintyModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfAtlasTerm extends UncertaintyModelConformance<AtlasTerm.Options> {
        OfAtlasTerm() {
            super(new AtlasTerm(), "{}");
        }
    }

    @Nested
    class OfFixedTerm extends UncertaintyModelConformance<FixedTerm.Options> {
        OfFixedTerm() {
            super(new FixedTerm(), "{percent: 2, of: speed}");
        }
    }

    @Nested
    class OfFutureTerm extends UncertaintyModelConformance<VariabilityOptions> {
        OfFutureTerm() {
            super(new FutureTerm(), "{}");
        }
    }

    @Nested
    class OfHistoricalTerm extends UncertaintyModelConformance<HistoricalTerm.Options> {
        OfHistoricalTerm() {
            super(new HistoricalTerm(), "{}");
        }
    }

    @Nested
    class OfHorizontalTerm extends UncertaintyModelConformance<HorizontalTerm.Options> {
        OfHorizontalTerm() {
            super(new HorizontalTerm(), "{}");
        }
    }

    @Nested
    class OfJackknifeTerm extends UncertaintyModelConformance<JackknifeTerm.Options> {
        OfJackknifeTerm() {
            super(new JackknifeTerm(), "{}");
        }
    }

    @Nested
    class OfKlintoTerm extends UncertaintyModelConformance<VariabilityOptions> {
        OfKlintoTerm() {
            super(new KlintoTerm(), "{}");
        }
    }

    @Nested
    class OfLossTerm extends UncertaintyModelConformance<LossTerm.Options> {
        OfLossTerm() {
            super(new LossTerm(), "{}");
        }
    }

    @Nested
    class OfMeasurementTerm extends UncertaintyModelConformance<MeasurementTerm.Options> {
        OfMeasurementTerm() {
            super(new MeasurementTerm(), "{}");
        }
    }

    @Nested
    class OfMeteringTerm extends UncertaintyModelConformance<MeteringTerm.Options> {
        OfMeteringTerm() {
            super(new MeteringTerm(), "{}");
        }
    }

    @Nested
    class OfPowerCurveTerm extends UncertaintyModelConformance<PowerCurveTerm.Options> {
        OfPowerCurveTerm() {
            super(new PowerCurveTerm(), "{}");
        }
    }

    @Nested
    class OfSeasonTerm extends UncertaintyModelConformance<SeasonTerm.Options> {
        OfSeasonTerm() {
            super(new SeasonTerm(), "{}");
        }
    }

    @Nested
    class OfVerticalTerm extends UncertaintyModelConformance<VerticalTerm.Options> {
        OfVerticalTerm() {
            super(new VerticalTerm(), "{}");
        }
    }

    @Nested
    class OfWakeTerm extends UncertaintyModelConformance<WakeTerm.Options> {
        OfWakeTerm() {
            super(new WakeTerm(), "{}");
        }
    }
}
