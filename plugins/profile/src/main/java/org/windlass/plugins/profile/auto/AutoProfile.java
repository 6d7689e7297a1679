package org.windlass.plugins.profile.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Selection;
import org.windlass.api.Words;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.profile.carry.Displacement;
import org.windlass.plugins.profile.carry.Mast;
import org.windlass.plugins.profile.fit.By;
import org.windlass.plugins.profile.fit.Fitting;
import org.windlass.plugins.profile.fit.Layer;
import org.windlass.plugins.profile.stability.MoninObukhov;

/**
 * Hides the mast's top height, predicts it with each candidate, and fits the best one to all heights.
 *
 * <p>The first candidate that the data allow is the default. It serves where no test is possible, and stays unless
 * another one wins the {@link Contest}.
 */
@Extension
public final class AutoProfile implements ProfileModel<AutoProfile.Options> {
    /** Fixed for format 1 of the project file: any change could move an unchanged project's result. */
    static final String CANDIDATES = """
            [{method: power-law, by: record}, \
            power-law, \
            {method: power-law, by: hour}, \
            {method: power-law, by: sector}, \
            {method: power-law, by: month}, \
            {method: power-law, by: month-hour}, \
            {method: power-law, by: season-daylight}, \
            {method: power-law, exponent: 0.142857}, \
            turbulence, \
            log-law, \
            {method: log-law, by: record}, \
            justus-mikhail, \
            monin-obukhov, \
            {method: monin-obukhov, extrapolate_with: roughness}]""";

    public enum TestOn {
        SAME_PERIOD,
        NEXT_YEAR
    }

    public record Options(
            @Option(
                    doc =
                            "The methods to compare. The first that the data allow is used, unless another predicts the hidden top height clearly better.",
                    byDefault = CANDIDATES)
            List<Selection<ProfileModel<?>>> candidates,

            @Option(
                    doc =
                            "Which records are scored: all, or with next-year those of the mast's second year after a fit to its first. The top height is hidden either way.",
                    byDefault = "same-period")
            TestOn testOn) {
        public Options {
            if (candidates.isEmpty()) {
                throw new InputException(
                        "The list of candidates is empty.",
                        "Name a method, or remove the list to use the default one.");
            }
            candidates = List.copyOf(candidates);
        }
    }

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "Hides the top height, predicts it with each candidate, and keeps each record's own exponent unless another method is clearly better.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Profile fit(Series measured, Setting setting, Options options, Findings findings) {
        if (setting.flowKnowsShear()
                && measured.heightsM(Quantity.SPEED).size() == 1
                && !showsShear(new Mast(measured, 0))) {
            return (series, heightM, said) -> leftToTheFlow(series.windNear(heightM), heightM, said);
        }
        List<Candidate> candidates = Candidate.all(options.candidates());
        Optional<Contest> contest = Trial.of(measured, setting, options.testOn(), findings)
                .flatMap(trial -> Contest.hold(trial, candidates, findings));
        Candidate.Fit fit = contest.isPresent()
                ? fitWinner(contest.get(), measured, setting, findings)
                : firstAllowed(candidates, (candidate, said) -> candidate.fit(measured, setting, said), findings);
        if (!fit.candidate().givesStabilityTables()) {
            MoninObukhov.describe(measured, setting, findings);
        }
        Optional<HeightTest> test = contest.map(Contest::test);
        return new Profile() {
            @Override
            public WindSeries at(Series series, double heightM, Findings said) {
                return fit.whole(series, heightM, said);
            }

            @Override
            public Optional<HeightTest> test() {
                return test;
            }
        };
    }

    @Override
    public WindClimate carry(WindClimate climate, double heightM, Setting setting, Options options, Findings findings) {
        if (climate.heightM() == heightM || setting.flowKnowsShear()) {
            return leftToTheFlow(climate, heightM, findings);
        }
        findings.info("No profile is tested, because a ready wind climate has one height only.");
        return firstAllowed(
                Candidate.all(options.candidates()),
                (candidate, said) -> candidate.carry(climate, heightM, setting, said),
                findings);
    }

    /** A spell of other heights beside the main one will do, as from a lidar. */
    private static boolean showsShear(Mast mast) {
        List<Double> heightsM = new Fitting(null, By.NONE, null).heightsOf(mast, Displacement.NONE);
        return heightsM.size() > 1
                && new Layer(heightsM, Displacement.NONE)
                                .slopes(mast, Math::log)
                                .count()
                        > 0;
    }

    /** On a hill or behind a coast, a model of the terrain knows the shear better than any rule. */
    private static <W extends Wind> W leftToTheFlow(W wind, double heightM, Findings findings) {
        if (wind.heightM() != heightM) {
            findings.warning(
                    "The wind is known at " + Words.plain(wind.heightM()) + " m alone, so the shear to "
                            + Words.plain(heightM)
                            + " m is assumed to be that of the flow model. The speed there may be several percent off. Measure at two heights or more.");
        }
        return wind;
    }

    private static Candidate.Fit fitWinner(Contest contest, Series measured, Setting setting, Findings findings) {
        contest.report(findings);
        if (!contest.winner().equals(contest.holder())) {
            // What is doubtful in the measured shear stays so, whichever law is used.
            HeldFindings said = new HeldFindings();
            contest.holder().fit(measured, setting, said);
            said.warnings()
                    .forEach(warning -> findings.warning("The fit of "
                            + contest.holder().label() + ", which is not used, casts doubt on the data. " + warning));
        }
        return contest.winner().fit(measured, setting, findings);
    }

    /** If the data allow none, the fault is that of the first. */
    private static <T> T firstAllowed(
            List<Candidate> candidates, BiFunction<Candidate, Findings, T> use, Findings findings) {
        List<InputException> refusals = new ArrayList<>();
        for (Candidate candidate : candidates) {
            HeldFindings said = new HeldFindings();
            try {
                T result = use.apply(candidate, said);
                for (int c = 0; c < refusals.size(); c++) {
                    findings.warning(
                            candidates.get(c).label() + " is passed over. " + Candidate.cause(refusals.get(c)));
                }
                findings.info("auto uses " + candidate.label() + ", the first candidate that the data allow.");
                said.passTo(findings);
                return result;
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }
}
