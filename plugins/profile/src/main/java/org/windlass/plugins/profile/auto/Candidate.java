package org.windlass.plugins.profile.auto;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problem;
import org.windlass.api.Selection;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;
import org.windlass.api.wind.WindSeries;
import org.windlass.plugins.profile.stability.MoninObukhov;
import org.windlass.stats.Gaps;

/** A method with its options, from this plugin or any other. */
record Candidate(Selection<ProfileModel<?>> selection) {
    record Fit(Candidate candidate, ProfileModel.Profile profile) {
        /** The wind that counts. A test bears some gaps, but here they are the candidate's fault, and must not pass for that of auto. */
        WindSeries whole(Series series, double heightM, Findings findings) {
            WindSeries wind = profile.at(series, heightM, findings);
            return candidate.selection().call(unused -> {
                if (!Gaps.areNoWider(wind, series)) {
                    throw new IllegalStateException("it gave no speed for some of the mast's whole records");
                }
                return wind;
            });
        }
    }

    static List<Candidate> all(List<Selection<ProfileModel<?>>> selections) {
        return selections.stream().map(Candidate::new).toList();
    }

    /** Why a method refused the data, in whole sentences. */
    static String cause(InputException refusal) {
        return refusal.problems().stream().map(Problem::cause).collect(joining(" "));
    }

    String label() {
        return selection.label();
    }

    boolean givesStabilityTables() {
        return selection.call(method -> method instanceof MoninObukhov);
    }

    Fit fit(Series measured, ProfileModel.Setting setting, Findings findings) {
        ProfileModel.Profile profile = selection.call(method -> fit(method, measured, setting, findings));
        return new Fit(this, (series, heightM, said) -> selection.call(unused -> profile.at(series, heightM, said)));
    }

    private <O extends Record> ProfileModel.Profile fit(
            ProfileModel<O> method, Series measured, ProfileModel.Setting setting, Findings findings) {
        return method.fit(measured, setting, selection.optionsOf(method), findings);
    }

    WindClimate carry(WindClimate climate, double heightM, ProfileModel.Setting setting, Findings findings) {
        return selection.call(method -> carry(method, climate, heightM, setting, findings));
    }

    private <O extends Record> WindClimate carry(
            ProfileModel<O> method,
            WindClimate climate,
            double heightM,
            ProfileModel.Setting setting,
            Findings findings) {
        return method.carry(climate, heightM, setting, selection.optionsOf(method), findings);
    }
}
