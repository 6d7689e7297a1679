package org.windlass.plugins.quality;

import org.junit.jupiter.api.Nested;
import org.windlass.testkit.QualityRuleConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {

    @Nested
    class OfAvailabilityRule extends QualityRuleConformance<AvailabilityRule.Options> {
        OfAvailabilityRule() {
            super(new AvailabilityRule(), "{}");
        }
    }

    @Nested
    class OfDeadCupRule extends QualityRuleConformance<DeadCupRule.Options> {
        OfDeadCupRule() {
            super(new DeadCupRule(), "{}");
        }
    }

    @Nested
    class OfDeviationRule extends QualityRuleConformance<DeviationRule.Options> {
        OfDeviationRule() {
            super(new DeviationRule(), "{}");
        }
    }

    @Nested
    class OfIcingRule extends QualityRuleConformance<IcingRule.Options> {
        OfIcingRule() {
            super(new IcingRule(), "{}");
        }
    }

    @Nested
    class OfPairRule extends QualityRuleConformance<PairRule.Options> {
        OfPairRule() {
            super(new PairRule(), "{}");
        }
    }

    @Nested
    class OfRangeRule extends QualityRuleConformance<RangeRule.Options> {
        OfRangeRule() {
            super(new RangeRule(), "{}");
        }
    }

    @Nested
    class OfSpikeRule extends QualityRuleConformance<SpikeRule.Options> {
        OfSpikeRule() {
            super(new SpikeRule(), "{}");
        }
    }

    @Nested
    class OfStuckRule extends QualityRuleConformance<StuckRule.Options> {
        OfStuckRule() {
            super(new StuckRule(), "{}");
        }
    }

    @Nested
    class OfTowerShadowRule extends QualityRuleConformance<TowerShadowRule.Options> {
        OfTowerShadowRule() {
            super(new TowerShadowRule(), "{}");
        }
    }
}
