package org.windlass.plugins.wasp;

import java.util.Locale;
import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.api.read.DataFile;
import org.windlass.plugins.wasp.resource.RsfReader;
import org.windlass.plugins.wasp.resource.WrgExporter;
import org.windlass.plugins.wasp.resource.WrgReader;
import org.windlass.testkit.AtlasReaderConformance;
import org.windlass.testkit.ClimateReaderConformance;
import org.windlass.testkit.ExporterConformance;
import org.windlass.testkit.ResourceReaderConformance;
import org.windlass.testkit.TestFiles;
import org.windlass.testkit.TurbineReaderConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {
    /** The wind at 80 m, in two sectors. */
    private static String resourceRow(String name, int xM, int yM) {
        return String.format(
                Locale.ROOT,
                "%-10s%10d%10d      35 80.0 8.00 2.000          400.0  2 250  70  200 750  83  210\n",
                name,
                xM,
                yM);
    }

    @Nested
    class OfGwcReader extends AtlasReaderConformance {
        OfGwcReader() {
            super(new GwcReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
<RveaGeneralisedMeanWindClimate CountOfSectors="2">
<WindAtlasWeibullWindRose RoughnessLength="0.03" ReferenceHeight="50">
<WeibullWind CentreAngleDegrees="0" SectorFrequency="0.25" WeibullA="6" WeibullK="2"/>
<WeibullWind CentreAngleDegrees="180" SectorFrequency="0.75" WeibullA="8" WeibullK="2.5"/>
</WindAtlasWeibullWindRose></RveaGeneralisedMeanWindClimate>
""");
        }
    }

    @Nested
    class OfLibReader extends AtlasReaderConformance {
        OfLibReader() {
            super(new LibReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
Invented atlas
1 2 4
0.03
50 100
10 20 30 40
6.0 6.5 7.0 7.5
2.0 2.1 2.2 2.3
7.0 7.5 8.0 8.5
2.1 2.2 2.3 2.4
""");
        }
    }

    @Nested
    class OfOmwcReader extends ClimateReaderConformance {
        OfOmwcReader() {
            super(new OmwcReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
<RveaObservedWindClimate CountOfSectors="2">
<RveaAnemometerSiteDetails HeightAGL="80" LatitudeDegrees="53" LongitudeDegrees="9"/>
<ObservedWind CentreAngleDegrees="0" SectorFrequency="0.25"><SpeedFrequencyDistribution NumberOfBins="1">
<SpeedBin UpperSpeedBound="10" Frequency="1"/>
</SpeedFrequencyDistribution></ObservedWind>
<ObservedWind CentreAngleDegrees="180" SectorFrequency="0.75"><SpeedFrequencyDistribution NumberOfBins="2">
<SpeedBin UpperSpeedBound="6" Frequency="0.4"/><SpeedBin UpperSpeedBound="12" Frequency="0.6"/>
</SpeedFrequencyDistribution></ObservedWind>
</RveaObservedWindClimate>
""");
        }
    }

    @Nested
    class OfTabReader extends ClimateReaderConformance {
        OfTabReader() {
            super(new TabReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
Invented mast
53.0 9.0 80.0
4 1.0 0.0
10 20 30 40
4 400 300 200 100
8 500 500 500 500
12 100 200 300 400
""");
        }
    }

    @Nested
    class OfLibExporter extends ExporterConformance<NoOptions> {
        OfLibExporter() {
            super(new LibExporter(), "{}");
        }
    }

    @Nested
    class OfTabExporter extends ExporterConformance<TabExporter.Options> {
        OfTabExporter() {
            super(new TabExporter(), "{}");
        }
    }

    @Nested
    class OfWrgExporter extends ExporterConformance<NoOptions> {
        OfWrgExporter() {
            super(new WrgExporter(), "{}");
        }
    }

    @Nested
    class OfRsfReader extends ResourceReaderConformance {
        OfRsfReader() {
            super(new RsfReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(resourceRow("A", 1000, 2000) + resourceRow("B", 1430, 2170));
        }
    }

    @Nested
    class OfWrgReader extends ResourceReaderConformance {
        OfWrgReader() {
            super(new WrgReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(
                    "2 2 1000 2000 50\n" + resourceRow("GridPoint", 1000, 2000) + resourceRow("GridPoint", 1050, 2000)
                            + resourceRow("GridPoint", 1000, 2050) + resourceRow("GridPoint", 1050, 2050));
        }
    }

    @Nested
    class OfPowReader extends TurbineReaderConformance {
        OfPowReader() {
            super(new PowReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
Invented turbine
80 90
1 1000
3 0 0.8
8 900 0.8
13 2000 0.4
25 2000 0.1
""");
        }
    }

    @Nested
    class OfWtgReader extends TurbineReaderConformance {
        OfWtgReader() {
            super(new WtgReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
<WindTurbineGenerator Description="T" RotorDiameter="90">
<PerformanceTable AirDensity="1.225">
<StartStopStrategy LowSpeedCutIn="3" HighSpeedCutOut="25"/>
<DataTable>
<DataPoint WindSpeed="3" PowerOutput="0" ThrustCoEfficient="0.8"/>
<DataPoint WindSpeed="13" PowerOutput="2000000" ThrustCoEfficient="0.4"/>
<DataPoint WindSpeed="25" PowerOutput="2000000" ThrustCoEfficient="0.1"/>
</DataTable></PerformanceTable></WindTurbineGenerator>
""");
        }
    }
}
