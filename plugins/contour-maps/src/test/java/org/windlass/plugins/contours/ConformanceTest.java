package org.windlass.plugins.contours;

import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.MapReaderConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfWaspMapReader extends MapReaderConformance {
        OfWaspMapReader() {
            super(new WaspMapReader());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Maps.HEADER + """
0.03 0.1 10 2
0 0 0 1000
50 2
500 0 500 1000
0.4 0.03 5
200 200 400 200 400 400 200 400 200 200
100 2
1000 0 1000 1000
""");
        }
    }
}
