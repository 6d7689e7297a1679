package org.windlass.plugins.text;

import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.ClimateReaderConformance;
import org.windlass.testkit.LayoutReaderConformance;
import org.windlass.testkit.SeriesReaderConformance;
import org.windlass.testkit.TestFiles;
import org.windlass.testkit.TurbineReaderConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfDelimitedClimate extends ClimateReaderConformance {
        OfDelimitedClimate() {
            super(new DelimitedClimate());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
sector_centre_deg,frequency,weibull_a_ms,weibull_k
0,0.2,6,2
120,0.3,7,2.2
240,0.5,9,2.4
""");
        }
    }

    @Nested
    class OfDelimitedLayout extends LayoutReaderConformance {
        OfDelimitedLayout() {
            super(new DelimitedLayout());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
id,x_m,y_m,hub_height_m,turbine_type
A,500000,6000000,80,T
B,500400,6000100,100,T
""");
        }
    }

    @Nested
    class OfDelimitedSeries extends SeriesReaderConformance {
        OfDelimitedSeries() {
            super(new DelimitedSeries());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
time,speed_80,direction_78
2024-01-01 00:00,7.5,270
2024-01-01 00:10,,275
2024-01-01 00:20,8.1,280
""");
        }
    }

    @Nested
    class OfCurveLibrary extends TurbineReaderConformance {
        OfCurveLibrary() {
            super(new CurveLibrary());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
turbine_type,3,4,5,6,7,8,9,10,12,25
Small,0,40,100,180,300,450,620,800,1000,1000
Large,0,80,200,360,600,900,1250,,2000,2000
""");
        }
    }

    @Nested
    class OfDelimitedCurve extends TurbineReaderConformance {
        OfDelimitedCurve() {
            super(new DelimitedCurve());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
speed_ms,power_kw,ct
3,0,0.8
8,900,0.8
13,2000,0.4
25,2000,0.1
""");
        }
    }
}
