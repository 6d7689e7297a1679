package org.windlass.core.longterm;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Problems;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.WindSeries;
import org.windlass.stats.Folds;
import org.windlass.stats.Scores;
import org.windlass.stats.Yardstick;

/** The long-term result again and again, each time without one fold of the campaign: the makings of a jackknife. */
final class Refits {
    private static final List<Table.Heading> HEADINGS =
            List.of(new Table.Heading("Change of mean speed", "%", 2), new Table.Heading("Change of energy", "%", 2));

    private record Estimate(double speedMs, double powerKw) {}

    private Refits() {}

    /** Empty if the method cannot do without some fold. {@code whole} is its result from all of them. */
    static Optional<Evidence.Refits> of(Predictor predictor, WindSeries whole, Yardstick yardstick, Findings findings) {
        WindSeries site = predictor.pairing().site();
        Folds folds = Folds.of(site.time(), predictor.pairing().pairedSpeedMs());
        Column weights = Seasons.of(whole.time(), whole.speedMs()).weights();
        List<Optional<Estimate>> attempts = IntStream.range(0, folds.count())
                .parallel()
                .mapToObj(fold -> new Problems()
                        .attempt(() -> estimate(
                                predictor
                                        .predict(folds.without(fold, site), Findings.NONE)
                                        .wind(),
                                weights,
                                yardstick)))
                .toList();
        if (attempts.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Estimate all = estimate(whole, weights, yardstick);
        Column speed = Column.generate(
                folds.count(),
                fold -> Scores.error(attempts.get(fold).orElseThrow().speedMs(), all.speedMs()));
        Column energy = Column.generate(
                folds.count(),
                fold -> all.powerKw() > 0
                        ? Scores.error(attempts.get(fold).orElseThrow().powerKw(), all.powerKw())
                        : 0);
        findings.table(new Table(
                        "The long-term wind at " + Words.plain(site.heightM())
                                + " m with a part of the campaign left out",
                        "Left out",
                        HEADINGS,
                        IntStream.range(0, folds.count())
                                .mapToObj(fold -> new Table.Row(
                                        folds.areMonths()
                                                ? Month.of(fold + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                                                : "Part " + (fold + 1),
                                        Column.of(100 * speed.get(fold), 100 * energy.get(fold))))
                                .toList())
                .asDetail());
        return Optional.of(new Evidence.Refits(speed, energy));
    }

    private static Estimate estimate(WindSeries wind, Column weights, Yardstick yardstick) {
        return new Estimate(
                wind.speedMs().mean(weights), yardstick.powerKw(wind.speedMs()).mean(weights));
    }
}
