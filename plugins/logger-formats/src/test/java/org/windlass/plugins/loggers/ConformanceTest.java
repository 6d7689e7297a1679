package org.windlass.plugins.loggers;

import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.SeriesReaderConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfNrg extends SeriesReaderConformance {
        OfNrg() {
            super(new Nrg());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.SYMPHONIE_PRO);
        }
    }

    @Nested
    class OfToa5 extends SeriesReaderConformance {
        OfToa5() {
            super(new Toa5());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.TOA5);
        }
    }

    @Nested
    class OfTriton extends SeriesReaderConformance {
        OfTriton() {
            super(new Triton());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.TRITON);
        }
    }

    @Nested
    class OfVortex extends SeriesReaderConformance {
        OfVortex() {
            super(new Vortex());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.VORTEX);
        }
    }

    @Nested
    class OfWindcube extends SeriesReaderConformance {
        OfWindcube() {
            super(new Windcube());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.WINDCUBE);
        }
    }

    @Nested
    class OfWindographer extends SeriesReaderConformance {
        OfWindographer() {
            super(new Windographer());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.WINDOGRAPHER);
        }
    }

    @Nested
    class OfZx extends SeriesReaderConformance {
        OfZx() {
            super(new Zx());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.ZX);
        }
    }
}
