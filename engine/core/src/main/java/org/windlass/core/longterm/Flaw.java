package org.windlass.core.longterm;

import java.util.Optional;
import org.windlass.api.Words;
import org.windlass.core.project.ScreeningOptions;
import org.windlass.io.text.Stamps;

/** What can be wrong with a reference, the gravest first. A flaw rejects a reference only where another does better. */
enum Flaw {
    NO_LONGER_THAN_THE_MAST,
    POOR_CORRELATION,
    MISSING_SEASONS,
    FEW_YEARS,
    TREND,
    STEP,
    ERRATIC_YEARS,
    CHANGED_ROSE,
    COARSE_STEP;

    /** Ten years, less a few gaps. */
    private static final double LEAST_USUAL_YEARS = 9.5;

    /** Below this a reference explains under a quarter of the variance, and length is no merit. */
    private static final double LEAST_USEFUL_CORRELATION = 0.5;

    /** What a coarser reference must gain in r to be worth the detail that it lacks. */
    private static final double WORTHWHILE_GAIN = 0.02;

    /** About what one more month takes off the imbalance of the seasons. */
    private static final double WORTHWHILE_BALANCE = 0.1;

    /** The wind itself varies by 3 to 8 % from year to year in most climates. */
    private static final double MOST_VARIABILITY = 0.1;

    private static final int LEAST_YEARS_FOR_VARIABILITY = 5;

    /** A single year's rose is usually about 0.1 from that of the long term. */
    private static final double MOST_ROSE_GAP = 0.2;

    /** The project's limits, and the length of the mast's own record. */
    record Limits(ScreeningOptions options, double mastYears) {}

    boolean isIn(Tie tie, Limits limits) {
        return switch (this) {
            case NO_LONGER_THAN_THE_MAST -> tie.years() < 1.05 * limits.mastYears();
            case POOR_CORRELATION -> tie.correlation() < limits.options().minCorrelation();
            case MISSING_SEASONS -> !tie.allSeasons();
            case FEW_YEARS -> tie.years() < LEAST_USUAL_YEARS;
            case TREND -> tie.trend().exceeds(limits.options().maxTrendTau());
            case STEP -> tie.step().isNotable();
            case ERRATIC_YEARS ->
                tie.annual().count() >= LEAST_YEARS_FOR_VARIABILITY
                        && tie.annual().variability() > MOST_VARIABILITY;
            case CHANGED_ROSE -> tie.roseGap() > MOST_ROSE_GAP;
            case COARSE_STEP -> tie.grade() > Resampling.HOUR_S;
        };
    }

    /** Whether another reference does better than one that has this flaw. */
    boolean isMendedBy(Tie other, Tie flawed, Limits limits) {
        return switch (this) {
            case NO_LONGER_THAN_THE_MAST ->
                !isIn(other, limits) && other.correlation() > Math.min(LEAST_USEFUL_CORRELATION, flawed.correlation());
            case POOR_CORRELATION ->
                !isIn(other, limits) && other.correlationBeside(flawed) > flawed.correlationBeside(other);
            case MISSING_SEASONS -> other.allSeasons() || other.imbalance() < flawed.imbalance() - WORTHWHILE_BALANCE;
            case FEW_YEARS -> other.years() > flawed.years() + 0.5;
            case COARSE_STEP ->
                other.grade() < flawed.grade()
                        && other.correlationBeside(flawed) > flawed.correlationBeside(other) - WORTHWHILE_GAIN;
            default -> !isIn(other, limits);
        };
    }

    /** The rest of a sentence that starts with the reference's name. */
    String describe(Tie tie, Limits limits) {
        return switch (this) {
            case NO_LONGER_THAN_THE_MAST ->
                tie.years() < 0.95 * limits.mastYears()
                        ? "is shorter than the mast's own record"
                        : "is no longer than the mast's own record";
            case POOR_CORRELATION ->
                "has a poor correlation with the mast (r = " + Words.fixed(tie.correlation(), 2) + ", below "
                        + Words.plain(limits.options().minCorrelation()) + ")";
            case MISSING_SEASONS ->
                "shares less than a full year of seasons with the mast (" + Words.fixed(12 * tie.sharedYears(), 1)
                        + " months of records, of which only months with 80 % recovery count)";
            case FEW_YEARS -> "holds only " + Words.fixed(tie.years(), 1) + " years";
            case TREND ->
                "has a trend of " + Words.fixed(tie.trend().slopeMsAYear(), 3)
                        + " m/s a year in its annual means (Mann–Kendall τ = "
                        + Words.fixed(tie.trend().tau(), 2) + ", p "
                        + (tie.trend().p() < 0.001
                                ? "< 0.001"
                                : "= " + Words.fixed(tie.trend().p(), 3)) + ")";
            case STEP ->
                "steps from " + Words.fixed(tie.step().earlierMs(), 2) + " to "
                        + Words.fixed(tie.step().laterMs(), 2) + " m/s in its annual means, from "
                        + tie.step().year() + " on";
            case ERRATIC_YEARS ->
                "varies by " + Words.percent(tie.annual().variability())
                        + " from year to year, which is more than the wind itself usually does";
            case CHANGED_ROSE ->
                "has another rose in the mast's period than in the long term (" + Words.percent(tie.roseGap())
                        + " of the records lie in other sectors)";
            case COARSE_STEP -> "is paired with the mast in steps of " + Stamps.step(tie.stepS());
        };
    }

    /** What follows if the reference is used all the same; empty if that is no cause for a warning. */
    Optional<String> consequence() {
        return Optional.ofNullable(
                switch (this) {
                    case NO_LONGER_THAN_THE_MAST ->
                        "The result stands for no more years than were measured. Use a longer reference, or none.";
                    case POOR_CORRELATION ->
                        "The long-term correction may make the result worse instead of better. Check both time zones, or find a nearer reference.";
                    case MISSING_SEASONS ->
                        "Their relation, and the wind shear, may differ in the missing seasons, which can bias the result by several percent. Measure for twelve months, or fill the gaps.";
                    case FEW_YEARS -> "Those may be windier or calmer than the long term. Use 10 to 20 years.";
                    case CHANGED_ROSE ->
                        "If its vane was turned or replaced, the long-term speeds and wakes are wrong. Choose a steady part with period, or another reference.";
                    case TREND, STEP, ERRATIC_YEARS ->
                        "If a move, new instruments or units, or growing shelter caused it, the long-term wind is biased. Choose a steady part with period, or another reference.";
                    case COARSE_STEP -> null;
                });
    }
}
