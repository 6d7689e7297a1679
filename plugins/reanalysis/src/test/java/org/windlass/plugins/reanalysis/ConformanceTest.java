package org.windlass.plugins.reanalysis;

import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.SeriesReaderConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfNetcdfReader extends SeriesReaderConformance {
        OfNetcdfReader() {
            super(new NetcdfReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Cdf.point(3)
                    .wind("u100", "time", 5, 6, 7)
                    .wind("v100", "time", -2, 0, 3)
                    .bytes());
        }
    }
}
