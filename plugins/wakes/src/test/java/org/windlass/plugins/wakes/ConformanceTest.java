package org.windlass.plugins.wakes;

import org.junit.jupiter.api.Nested;
import org.windlass.api.NoOptions;
import org.windlass.plugins.wakes.gauss.Bastankhah2014;
import org.windlass.plugins.wakes.gauss.Iea37;
import org.windlass.plugins.wakes.gauss.TurbOPark;
import org.windlass.plugins.wakes.park.Park;
import org.windlass.plugins.wakes.park.Park2;
import org.windlass.plugins.wakes.shape.AtHub;
import org.windlass.plugins.wakes.shape.DiscMean;
import org.windlass.plugins.wakes.sum.Deepest;
import org.windlass.plugins.wakes.sum.LinearSum;
import org.windlass.plugins.wakes.sum.RootSumSquare;
import org.windlass.testkit.BlockageModelConformance;
import org.windlass.testkit.RotorAverageConformance;
import org.windlass.testkit.SuperpositionConformance;
import org.windlass.testkit.WakeModelConformance;
import org.windlass.testkit.WakeTurbulenceModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfSelfSimilarBlockage extends BlockageModelConformance<SelfSimilarBlockage.Options> {
        OfSelfSimilarBlockage() {
            super(new SelfSimilarBlockage(), "{}");
        }
    }

    @Nested
    class OfAtHub extends RotorAverageConformance<NoOptions> {
        OfAtHub() {
            super(new AtHub(), "{}");
        }
    }

    @Nested
    class OfDiscMean extends RotorAverageConformance<NoOptions> {
        OfDiscMean() {
            super(new DiscMean(), "{}");
        }
    }

    @Nested
    class OfDeepest extends SuperpositionConformance<NoOptions> {
        OfDeepest() {
            super(new Deepest(), "{}");
        }
    }

    @Nested
    class OfLinearSum extends SuperpositionConformance<NoOptions> {
        OfLinearSum() {
            super(new LinearSum(), "{}");
        }
    }

    @Nested
    class OfRootSumSquare extends SuperpositionConformance<NoOptions> {
        OfRootSumSquare() {
            super(new RootSumSquare(), "{}");
        }
    }

    @Nested
    class OfBastankhah2014 extends WakeModelConformance<Bastankhah2014.Options> {
        OfBastankhah2014() {
            super(new Bastankhah2014(), "{}");
        }
    }

    @Nested
    class OfIea37 extends WakeModelConformance<Iea37.Options> {
        OfIea37() {
            super(new Iea37(), "{}");
        }
    }

    @Nested
    class OfPark extends WakeModelConformance<Park.Options> {
        OfPark() {
            super(new Park(), "{}");
        }
    }

    @Nested
    class OfPark2 extends WakeModelConformance<Park2.Options> {
        OfPark2() {
            super(new Park2(), "{}");
        }
    }

    @Nested
    class OfTurbOPark extends WakeModelConformance<TurbOPark.Options> {
        OfTurbOPark() {
            super(new TurbOPark(), "{}");
        }
    }

    @Nested
    class OfFrandsen extends WakeTurbulenceModelConformance<Frandsen.Options> {
        OfFrandsen() {
            super(new Frandsen(), "{}");
        }
    }
}
