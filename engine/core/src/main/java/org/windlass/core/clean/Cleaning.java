package org.windlass.core.clean;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.List;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.stage.QualityRule;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.core.project.Exclusion;
import org.windlass.core.project.SeriesEdits;
import org.windlass.core.read.Station;
import org.windlass.core.series.Corrections;
import org.windlass.host.options.Choice;

/**
 * Corrects a series, and leaves out what the user and the rules flag. The user's periods go first, so that no rule
 * judges by them. Sectors go last, so that they go by sound vanes.
 */
public final class Cleaning {
    private Cleaning() {}

    /** {@code rules} are the project's, which the series may replace. */
    public static Cleaned clean(
            Station.Measured raw,
            SeriesEdits edits,
            List<CleaningLog> logs,
            List<Choice<QualityRule<?>>> rules,
            Findings findings) {
        Sieve sieve = new Sieve(Corrections.apply(raw.series(), edits.corrections(), raw.clock(), findings), findings);
        if (raw.zone() == null
                && !(edits.exclude().isEmpty() && edits.corrections().isEmpty() && logs.isEmpty())) {
            findings.assumption(
                    "There is no time_zone, so the times of exclusions, corrections and logs are taken as UTC.");
        }
        Problems problems = new Problems();
        logs.forEach(log -> log.marks(raw, findings).forEach(sieve::remove));
        exclude(
                edits.exclude().stream()
                        .filter(exclusion -> exclusion.sector() == null)
                        .toList(),
                sieve,
                raw.clock(),
                findings,
                problems);
        for (Choice<QualityRule<?>> rule : requireNonNullElse(edits.quality(), rules)) {
            for (QualityRule.Flags flags : rule.call(method -> check(method, rule, sieve.series(), findings))) {
                rule.installed().require(sieve.fits(flags), "flags within the series' channels and records");
                sieve.remove(rule.installed().id(), flags);
            }
        }
        exclude(
                edits.exclude().stream()
                        .filter(exclusion -> exclusion.sector() != null)
                        .toList(),
                sieve,
                raw.clock(),
                findings,
                problems);
        problems.throwIfAny();
        sieve.report();
        Station.Measured cleaned = raw.with(Levels.merged(sieve.series(), findings));
        checkValues(cleaned, findings);
        return new Cleaned(cleaned, sieve.marks());
    }

    private static void exclude(
            List<Exclusion> exclusions, Sieve sieve, ZoneId zone, Findings findings, Problems problems) {
        Series before = sieve.series();
        problems.attemptEach(exclusions, exclusion -> Exclusions.marks(exclusion, before, zone, findings))
                .forEach(marks -> marks.forEach(sieve::remove));
    }

    /** Catches what no later stage could work with, and what is within range but probably in another unit. */
    private static void checkValues(Station.Measured station, Findings findings) {
        List<Channel> cups = station.series().channels(Quantity.SPEED);
        if (cups.stream().noneMatch(cup -> cup.values().present().anyMatch(speedMs -> speedMs > 0))) {
            throw new InputException(
                    station.location(),
                    "No wind of " + station.name()
                            + " is left after cleaning: its speeds are excluded, zero, out of range or never change.",
                    "Check each speed sensor's column and unit. For made-up steady wind, set quality: [range].");
        }
        for (Channel cup : cups) {
            if (cup.values().present().anyMatch(speedMs -> speedMs < 0)) {
                throw new InputException(
                        station.location(),
                        cup.name() + " of " + station.name() + " holds negative speeds.",
                        "Keep the rule range under quality, or list the numbers under missing.");
            }
        }
        for (Channel vane : station.series().channels(Quantity.DIRECTION)) {
            if (vane.values().count() > 100 && vane.values().present().allMatch(degrees -> Math.abs(degrees) < 6.3)) {
                findings.warning(
                        "No direction of " + vane.name()
                                + " is above 6.3°. If they are radians, give the sensor unit: rad, or the wakes will be wrong.");
            }
        }
    }

    private static <O extends Record> List<QualityRule.Flags> check(
            QualityRule<O> method, Choice<?> rule, Series series, Findings findings) {
        return List.copyOf(method.check(series, rule.optionsOf(method), findings));
    }
}
