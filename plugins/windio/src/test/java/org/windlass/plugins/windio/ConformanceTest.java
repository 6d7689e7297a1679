package org.windlass.plugins.windio;

import org.junit.jupiter.api.Nested;
import org.windlass.api.read.DataFile;
import org.windlass.testkit.ClimateReaderConformance;
import org.windlass.testkit.LayoutReaderConformance;
import org.windlass.testkit.TestFiles;
import org.windlass.testkit.TurbineReaderConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfIea37Climate extends ClimateReaderConformance {
        OfIea37Climate() {
            super(new Iea37Climate());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
definitions:
  wind_inflow:
    properties:
      direction: {bins: [0, 90, 180, 270]}
      probability: {default: [0.1, 0.2, 0.3, 0.4]}
      speed: {bins: [5, 10], frequency: [[0.6, 0.4], [0.5, 0.5], [0.4, 0.6], [0.3, 0.7]]}
""");
        }
    }

    @Nested
    class OfWindioClimate extends ClimateReaderConformance {
        OfWindioClimate() {
            super(new WindioClimate());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
wind_resource:
  reference_height: 100
  wind_direction: [0, 90, 180, 270]
  sector_probability: {data: [0.1, 0.2, 0.3, 0.4], dims: [wind_direction]}
  weibull_a: {data: [6, 7, 8, 9], dims: [wind_direction]}
  weibull_k: {data: [2, 2.1, 2.2, 2.4], dims: [wind_direction]}
""");
        }
    }

    @Nested
    class OfIea37Layout extends LayoutReaderConformance {
        OfIea37Layout() {
            super(new Iea37Layout());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
definitions:
  wind_plant: {properties: {layout: {items: [{$ref: "#/definitions/position"}]}}}
  position:
    items: {xc: [0, 500], yc: [10, 20]}
""");
        }
    }

    @Nested
    class OfWindioLayout extends LayoutReaderConformance {
        OfWindioLayout() {
            super(new WindioLayout());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.FARM);
        }
    }

    @Nested
    class OfFlorisTurbine extends TurbineReaderConformance {
        OfFlorisTurbine() {
            super(new FlorisTurbine());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
turbine_type: T
hub_height: 80
rotor_diameter: 90
power_thrust_table:
  ref_air_density: 1.225
  wind_speed: [3, 8, 13, 25]
  power: [0, 900, 2000, 2000]
  thrust_coefficient: [0.8, 0.8, 0.4, 0.1]
""");
        }
    }

    @Nested
    class OfIea37Turbine extends TurbineReaderConformance {
        OfIea37Turbine() {
            super(new Iea37Turbine());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of("""
definitions:
  wind_turbine_lookup: {properties: {power: {maximum: 2000000}}}
  rotor: {properties: {radius: {default: 45}}}
  hub: {height: {default: 80}}
  operating_mode:
    cut_in_wind_speed: {default: 3}
    rated_wind_speed: {default: 13}
    cut_out_wind_speed: {default: 25}
""");
        }
    }

    @Nested
    class OfWindioTurbines extends TurbineReaderConformance {
        OfWindioTurbines() {
            super(new WindioTurbines());
        }

        @Override
        protected DataFile sample() {
            return TestFiles.of(Samples.TURBINE);
        }
    }
}
