package org.windlass.core.longterm;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.stage.Evidence;
import org.windlass.api.wind.Seasons;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindSeries;

/** Says what period a mast's long-term wind stands for, and warns where that falls short. */
public final class Histories {
    private static final int LEAST_YEARS_FOR_VARIABILITY = 10;
    private static final double LEAST_SHARE_OF_A_YEAR = 0.9;
    private static final int DAY_S = 86_400;

    private Histories() {}

    public static Evidence.History of(Wind wind, Evidence.@Nullable Correction correction, Findings findings) {
        if (!(wind instanceof WindSeries series)) {
            findings.assumption("The ready wind climate is taken to be that of the long term.");
            return new Evidence.History(null, 12, null, null);
        }
        double years = series.time().years(series.speedMs().count());
        Seasons seasons = Seasons.of(series.time(), series.speedMs());
        if (correction == null) {
            findings.warning(
                    "There is no long-term reference, so the measured " + length(years)
                            + " stand for the long term. One year's mean speed is typically 6 % off, and its energy about twice that, so P50 may be biased and the uncertainty is larger. Add a reference.");
        }
        if (!seasons.complete()) {
            findings.warning(
                    "The records cover less than a full year: " + seasons.usableMonths()
                            + " of the 12 calendar months are usable. The seasons cannot be weighted, so the result leans to those measured and may be off by 20 % or more in energy. Add data for the missing months.");
        }
        return new Evidence.History(
                years, seasons.complete() ? 12 : monthsTouched(series), variability(series), correction);
    }

    private static String length(double years) {
        return years < 1 ? Words.fixed(12 * years, 1) + " months" : Words.fixed(years, 1) + " years";
    }

    /** Counts days of the year that have a record, so that scattered gaps do not pass for missing seasons. */
    private static double monthsTouched(WindSeries series) {
        BitSet days = new BitSet();
        for (int i = 0; i < series.time().size(); i++) {
            if (series.speedMs().has(i)) {
                int day = LocalDate.ofEpochDay(Math.floorDiv(series.time().startS(i), DAY_S))
                        .getDayOfYear();
                days.set(day, day + Math.max(1, series.time().stepS() / DAY_S));
            }
        }
        return Math.min(12, 12.0 * days.cardinality() / 365);
    }

    /** From calendar years that are nearly whole; a part of a year would bring its season in. */
    static @Nullable Double variability(WindSeries series) {
        TimeAxis time = series.time();
        SummaryStatistics means = new SummaryStatistics();
        time.months().stream()
                .collect(Collectors.groupingBy(span -> span.month().getYear(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(months -> {
                    int from = months.get(0).from();
                    Column year = Column.generate(
                            months.get(months.size() - 1).until() - from,
                            i -> series.speedMs().get(from + i));
                    Seasons seasons = Seasons.of(new TimeAxis(time.startS(from), time.stepS(), year.size()), year);
                    if (seasons.complete() && time.years(year.count()) >= LEAST_SHARE_OF_A_YEAR) {
                        means.addValue(year.mean(seasons.weights()));
                    }
                });
        return means.getN() < LEAST_YEARS_FOR_VARIABILITY ? null : means.getStandardDeviation() / means.getMean();
    }
}
