package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Statistic;

/**
 * The checks of a {@link QualityRule}, on {@link Examples#mast}.
 *
 * @param <O> the record of its options
 */
public abstract class QualityRuleConformance<O extends Record> extends ConfigurableConformance<O, QualityRule<O>> {
    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected QualityRuleConformance(QualityRule<O> rule, String options) {
        super(rule, options);
    }

    @Override
    final Work work() {
        O options = options();
        Series mast = faulty();
        return findings -> method().check(mast, options, findings);
    }

    @Test
    void flagsOnlyTheSeriesOwnRecords() {
        for (Series mast : List.of(Examples.mast(), faulty())) {
            List<String> channels = mast.channels().stream().map(Channel::name).toList();
            for (QualityRule.Flags flags : method().check(mast, options(), Findings.NONE)) {
                assertTrue(channels.contains(flags.channel()), "The series has no channel " + flags.channel());
                assertWithin(0, mast.time().size(), flags.records().length(), "The end of the flags");
            }
        }
    }

    @Test
    void leavesMostOfASoundMastAlone() {
        Series mast = Examples.mast();
        for (QualityRule.Flags flags : method().check(mast, options(), Findings.NONE)) {
            assertWithin(
                    0,
                    0.2,
                    (double) flags.records().cardinality() / mast.time().size(),
                    "The flagged share of " + flags.channel());
        }
    }

    @Test
    void copesWithFewSensorsAndRecords() {
        for (Column speedsMs : List.of(Column.of(7), Column.constant(200, Double.NaN))) {
            Series lone = Examples.series(new Channel("cup", Quantity.SPEED, 10, speedsMs));
            assertDoesNotThrow(
                    () -> method().check(lone, options(), Findings.NONE), "A rule is applied to every series");
        }
    }

    /** Each sensor in turn stands at zero for a day, and is far too high once. A second cup joins the top one. */
    private static Series faulty() {
        Series mast = Examples.mast();
        return new Series(
                mast.time(),
                Stream.concat(
                                IntStream.range(0, mast.channels().size())
                                        .mapToObj(c -> mast.channels()
                                                .get(c)
                                                .map(values -> Column.generate(
                                                        values.size(),
                                                        i -> i / 144 == 2 * c + 1
                                                                ? 0
                                                                : i == 5000 + 50 * c
                                                                        ? 99 * values.get(i)
                                                                        : values.get(i)))),
                                Stream.of(secondCup()))
                        .toList());
    }

    /** It is on a boom, stands still through a day of frost, and has a day of few samples that scatter widely. */
    private static Channel secondCup() {
        Column topMs = Examples.mast().at(Quantity.SPEED, 80);
        Column meanMs = Column.generate(topMs.size(), i -> i / 144 == 23 ? 0 : topMs.get(i));
        return new Channel(
                "second_80",
                Quantity.SPEED,
                80,
                90.0,
                Map.of(
                        Statistic.MEAN, meanMs,
                        Statistic.SD, Column.generate(topMs.size(), i -> (i / 144 == 40 ? 0.8 : 0.1) * meanMs.get(i)),
                        Statistic.AVAILABILITY, Column.generate(topMs.size(), i -> i / 144 == 40 ? 0.3 : 1)));
    }
}
