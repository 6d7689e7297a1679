package org.windlass.core.longterm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;
import org.windlass.core.project.ScreeningOptions;
import org.windlass.core.read.Station;

/** The references of a mast that passed, the best first. */
public record Screening(List<Tie> passed, Flaw.Limits limits) {
    /** A coarser reference that passed has beaten every finer one in its own step. */
    private static final Comparator<Tie> MERIT = Comparator.comparingInt(Tie::grade)
            .thenComparingDouble(tie -> tie.correlationBeside(tie))
            .reversed()
            .thenComparing(Tie::name);

    public Screening {
        passed = List.copyOf(passed);
    }

    /** Holds each reference against the mast's top height. Throws if none can be used. */
    public static Screening of(
            Station.Measured mast, List<Station.Measured> references, ScreeningOptions options, Findings findings) {
        WindSeries top = mast.series().windNear(Collections.max(mast.series().heightsM(Quantity.SPEED)));
        Problems unfit = new Problems();
        List<Tie> ties = new ArrayList<>(unfit.attemptEach(references, reference -> Tie.of(mast, top, reference)));
        if (ties.isEmpty()) {
            throw new InputException(unfit.all());
        }
        unfit.all()
                .forEach(problem ->
                        findings.warning(problem.cause() + " That reference is not used. " + problem.remedy()));
        ties.sort(MERIT);
        ties.stream()
                .filter(tie -> tie.lag().isNotable())
                .forEach(tie -> findings.warning(tie.lag().explain(tie.name())));

        Flaw.Limits limits =
                new Flaw.Limits(options, top.time().years(top.speedMs().count()));
        List<Tie> rejected = new ArrayList<>();
        for (Flaw flaw : Flaw.values()) {
            List<Tie> failing = ties.stream()
                    .filter(tie -> fails(tie, flaw, ties, limits, findings))
                    .toList();
            ties.removeAll(failing);
            rejected.addAll(0, failing);
        }
        ScreeningTables.report(ties, rejected, top.heightM(), findings);
        Screening screening = new Screening(ties, limits);
        // Of several, it is not yet known which will be used.
        if (ties.size() == 1) {
            screening.warnOf(ties.get(0), findings);
        }
        return screening;
    }

    /** The part of {@link #of} that needs no clean records: throws if there are references and none shares any time. */
    public static void checkOverlap(Station.Measured mast, List<Station.Measured> references) {
        TimeAxis time = mast.series().time();
        if (!references.isEmpty()
                && references.stream()
                        .map(reference -> reference.series().time())
                        .allMatch(other -> other.endS() <= time.firstS() || time.endS() <= other.firstS())) {
            throw Tie.tooFewPairs(mast, references.get(0), 0);
        }
    }

    private static boolean fails(Tie tie, Flaw flaw, List<Tie> rivals, Flaw.Limits limits, Findings findings) {
        Optional<Tie> better = rivals.stream()
                .filter(other -> flaw.isIn(tie, limits) && flaw.isMendedBy(other, tie, limits))
                .findFirst();
        better.ifPresent(other -> findings.info("The reference " + tie.name() + " is rejected: it "
                + flaw.describe(tie, limits) + ", and " + other.name() + " does better."));
        return better.isPresent();
    }

    /** The share by which the long-term speed may be off because the reference drifts; 0 without a flagged trend or step. */
    double drift(Tie tie) {
        return Math.max(
                Flaw.TREND.isIn(tie, limits) ? tie.trendDrift() : 0, Flaw.STEP.isIn(tie, limits) ? tie.stepDrift() : 0);
    }

    void warnOf(Tie tie, Findings findings) {
        for (Flaw flaw : Flaw.values()) {
            boolean saidAlready = (flaw == Flaw.FEW_YEARS && Flaw.NO_LONGER_THAN_THE_MAST.isIn(tie, limits))
                    || (flaw == Flaw.STEP && Flaw.TREND.isIn(tie, limits));
            if (flaw.isIn(tie, limits) && !saidAlready) {
                flaw.consequence()
                        .ifPresent(consequence -> findings.warning(
                                "The reference " + tie.name() + " " + flaw.describe(tie, limits) + ". " + consequence));
            }
        }
    }
}
