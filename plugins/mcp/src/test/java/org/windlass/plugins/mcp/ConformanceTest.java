package org.windlass.plugins.mcp;

import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.plugins.mcp.auto.AutoMcp;
import org.windlass.plugins.mcp.curves.Orthogonal;
import org.windlass.plugins.mcp.curves.QuantileMapping;
import org.windlass.plugins.mcp.curves.Regression;
import org.windlass.plugins.mcp.curves.SpeedSort;
import org.windlass.plugins.mcp.curves.VarianceRatio;
import org.windlass.plugins.mcp.matrix.Matrix;
import org.windlass.plugins.mcp.network.NeuralNetwork;
import org.windlass.plugins.mcp.pairs.SectorOptions;
import org.windlass.testkit.McpMethodConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfAutoMcp extends McpMethodConformance<AutoMcp.Options> {
        OfAutoMcp() {
            super(new AutoMcp(), "{}");
        }
    }

    @Nested
    class OfLocalScaling extends McpMethodConformance<NoOptions> {
        OfLocalScaling() {
            super(new LocalScaling(), "{}");
        }
    }

    @Nested
    class OfMatrix extends McpMethodConformance<Matrix.Options> {
        OfMatrix() {
            super(new Matrix(), "{}");
        }
    }

    @Nested
    class OfNeuralNetwork extends McpMethodConformance<NeuralNetwork.Options> {
        OfNeuralNetwork() {
            super(new NeuralNetwork(), "{}");
        }
    }

    @Nested
    class OfOrthogonal extends McpMethodConformance<SectorOptions> {
        OfOrthogonal() {
            super(new Orthogonal(), "{}");
        }
    }

    @Nested
    class OfQuantileMapping extends McpMethodConformance<SectorOptions> {
        OfQuantileMapping() {
            super(new QuantileMapping(), "{}");
        }
    }

    @Nested
    class OfRegression extends McpMethodConformance<Regression.Options> {
        OfRegression() {
            super(new Regression(), "{}");
        }
    }

    @Nested
    class OfSpeedSort extends McpMethodConformance<SectorOptions> {
        OfSpeedSort() {
            super(new SpeedSort(), "{}");
        }
    }

    @Nested
    class OfVarianceRatio extends McpMethodConformance<SectorOptions> {
        OfVarianceRatio() {
            super(new VarianceRatio(), "{}");
        }
    }
}
