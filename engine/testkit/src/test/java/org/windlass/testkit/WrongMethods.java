package org.windlass.testkit;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.stage.LandCover;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Series;

/** Faults that any method may have, shown on legends and rules. */
public final class WrongMethods {
    private static final LandCover.Cover GRASS = new LandCover.Cover(List.of(1), "Grass", 0.03, 0);

    public static class Sound extends Fake implements LandCover {
        @Override
        public List<Cover> classes() {
            return List.of(GRASS);
        }

        @Override
        public List<Integer> noData() {
            return List.of(0);
        }
    }

    @Extension
    public static final class Marked extends Sound {}

    static final class Counting extends Sound {
        int calls;
    }

    public record Good(
            @Option(doc = "A share.", byDefault = "0.5", max = 1)
            double share) {}

    public record DefaultTooHigh(
            @Option(doc = "A share.", byDefault = "5", max = 1)
            double share) {}

    public record Unexplained(
            @Option(doc = "", byDefault = "0.5") double share) {}

    private WrongMethods() {}

    static List<Fault> faults() {
        AtomicInteger calls = new AtomicInteger();
        Thread maker = Thread.currentThread();
        return List.of(
                ofLegend("hasAnIdAndADescription", new Sound() {
                    @Override
                    public String id() {
                        return "My Legend";
                    }
                }),
                ofLegend("canBeLoaded", new Sound()),
                ofLegend("keepsNoState", new Counting()),
                ofLegend(
                        "givesTheSameAnswerEachTime",
                        giving(() -> new LandCover.Cover(List.of(calls.incrementAndGet()), "Grass", 0.03, 0))),
                ofLegend(
                        "givesTheSameAnswerOnSeveralThreads",
                        giving(() -> new LandCover.Cover(
                                List.of(1), "Grass", Thread.currentThread().equals(maker) ? 0.03 : 0, 0))),
                ofLegend("printsNothing", giving(() -> {
                    System.out.println("Here");
                    return GRASS;
                })),
                ofLegend("givesEachCodeOneMeaning", giving(() -> new LandCover.Cover(List.of(0), "Sea", 0, 0))),
                ofLegend("givesLengthsInMetres", giving(() -> new LandCover.Cover(List.of(1), "Grass in mm", 30, 0))),
                new Fault("declaresOptionsThatAProjectCanGive", rule(Good.class), rule(DefaultTooHigh.class)),
                new Fault("explainsEveryOption", rule(Good.class), rule(Unexplained.class)));
    }

    private static Fault ofLegend(String check, LandCover wrong) {
        return Fault.of(check, legend -> new LandCoverConformance(legend) {}, new Marked(), wrong);
    }

    private static LandCover giving(Supplier<LandCover.Cover> cover) {
        return new Sound() {
            @Override
            public List<Cover> classes() {
                return List.of(cover.get());
            }
        };
    }

    private static <O extends Record> MethodConformance<?> rule(Class<O> type) {
        return new QualityRuleConformance<>(
                new QualityRule<O>() {
                    @Override
                    public String id() {
                        return "rule";
                    }

                    @Override
                    public String description() {
                        return "A rule.";
                    }

                    @Override
                    public Class<O> optionsType() {
                        return type;
                    }

                    @Override
                    public List<Flags> check(Series series, O options, Findings findings) {
                        return List.of();
                    }
                },
                "{}") {};
    }
}
