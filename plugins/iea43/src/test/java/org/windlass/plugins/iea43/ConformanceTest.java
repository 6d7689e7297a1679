package org.windlass.plugins.iea43;

import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.MastReaderConformance;
import org.windlass.testkit.TestFiles;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfIea43Mast extends MastReaderConformance {
        OfIea43Mast() {
            super(new Iea43Mast());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
{"measurement_location": [{
  "name": "M", "latitude_ddeg": 53, "longitude_ddeg": 9,
  "logger_main_config": [{"offset_from_utc_hrs": 1, "timestamp_is_end_of_period": true}],
  "measurement_point": [{
    "name": "Top", "measurement_type_id": "wind_speed", "height_m": 80,
    "mounting_arrangement": [{"date_from": "2024-01-01T00:00:00", "boom_orientation_deg": 315}],
    "logger_measurement_config": [{
      "date_from": "2024-01-01T00:00:00", "date_to": null,
      "column_name": [
        {"column_name": "WS80", "statistic_type_id": "avg"},
        {"column_name": "WS80_sd", "statistic_type_id": "sd"}]}]}]}]}
""");
        }
    }
}
