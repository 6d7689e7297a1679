package org.windlass.plugins.losses;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FileName;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.read.ResourceReader;
import org.windlass.plugins.losses.curtail.Bats;
import org.windlass.plugins.losses.curtail.Birds;
import org.windlass.plugins.losses.curtail.Flicker;
import org.windlass.plugins.losses.curtail.GridCap;
import org.windlass.plugins.losses.curtail.Noise;
import org.windlass.plugins.losses.curtail.Restriction;
import org.windlass.plugins.losses.curtail.SectorManagement;
import org.windlass.testkit.LossModelConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfBats extends LossModelConformance<Bats.Options> {
        OfBats() {
            super(new Bats(), "{first_day: 04-01, last_day: 10-31}");
        }
    }

    @Nested
    class OfBirds extends LossModelConformance<Birds.Options> {
        OfBirds() {
            super(new Birds(), "{first_day: 03-01, last_day: 05-31}");
        }
    }

    @Nested
    class OfDegradation extends LossModelConformance<Degradation.Options> {
        OfDegradation() {
            super(new Degradation(), "{percent_per_year: 0.2}");
        }
    }

    @Nested
    class OfElectricalLoss extends LossModelConformance<ElectricalLoss.Options> {
        OfElectricalLoss() {
            super(new ElectricalLoss(), "{full_load_percent: 2, no_load_percent: 0.1}");
        }
    }

    @Nested
    class OfFixedLoss extends LossModelConformance<FixedLoss.Options> {
        OfFixedLoss() {
            super(new FixedLoss(), "{monthly_percent: [5, 4, 3, 2, 2, 2, 2, 2, 2, 3, 4, 5]}");
        }
    }

    @Nested
    class OfFlicker extends LossModelConformance<Flicker.Options> {
        OfFlicker() {
            super(new Flicker(), "{calendar: stops.csv}");
        }

        @Override
        protected ProjectFiles files() {
            return new ProjectFiles() {
                @Override
                public List<DataFile> open(FileName name) {
                    return List.of(TestFiles.of("""
turbine,first_day,last_day,from_time,until_time
T1,03-01,04-15,07:00,08:30
T3,09-01,10-15,16:45,18:00
"""));
                }

                @Override
                public MapReader.Sheet map(DataFile file) {
                    throw new AssertionError("A calendar is no map");
                }

                @Override
                public ResourceReader.Resources resources(DataFile file) {
                    throw new AssertionError("A calendar holds no wind");
                }
            };
        }
    }

    @Nested
    class OfGridCap extends LossModelConformance<GridCap.Options> {
        OfGridCap() {
            super(new GridCap(), "{limit_kw: 4500}");
        }
    }

    @Nested
    class OfHysteresis extends LossModelConformance<Hysteresis.Options> {
        OfHysteresis() {
            super(new Hysteresis(), "{}");
        }
    }

    /** The example's mast has too few months to give the icing time of a year. */
    @Nested
    class OfIcing extends LossModelConformance<Icing.Options> {
        OfIcing() {
            super(new Icing(), "{instrument_icing_percent: 8}");
        }
    }

    @Nested
    class OfNoise extends LossModelConformance<Restriction> {
        OfNoise() {
            super(new Noise(), "{limit_kw: 1200, from_time: '22:00', until_time: '06:00'}");
        }
    }

    @Nested
    class OfSectorManagement extends LossModelConformance<Restriction> {
        OfSectorManagement() {
            super(new SectorManagement(), "{turbines: [T2], from_deg: 240, until_deg: 300}");
        }
    }

    /** The example's weather stays within the default limits. */
    @Nested
    class OfTemperatureLoss extends LossModelConformance<TemperatureLoss.Options> {
        OfTemperatureLoss() {
            super(
                    new TemperatureLoss(),
                    "{min_temperature_c: 0, derating: [{temperature_c: 15, rated_percent: 100}, {temperature_c: 25, rated_percent: 60}]}");
        }
    }
}
