package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.site.Ground;
import org.windlass.api.stage.ProfileModel;
import org.windlass.api.wind.Channel;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.WindSeries;

/**
 * The checks of a {@link ProfileModel}, on {@link Examples#mast}.
 *
 * @param <O> the record of its options
 */
public abstract class ProfileModelConformance<O extends Record> extends ConfigurableConformance<O, ProfileModel<O>> {
    private static final double TOP_M = 80;
    private static final double HUB_M = 120;

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected ProfileModelConformance(ProfileModel<O> model, String options) {
        super(model, options);
    }

    @Override
    final Work work() {
        RecordedFindings ofTheFit = new RecordedFindings();
        ProfileModel.Profile profile = fit(Examples.mast(), ofTheFit);
        return findings -> List.of(profile.at(Examples.mast(), HUB_M, findings), profile.test(), ofTheFit.tables());
    }

    @Test
    void leavesAMeasuredHeightAsItIs() {
        Column measuredMs = Examples.mast().at(Quantity.SPEED, TOP_M);
        Column givenMs = at(Examples.mast(), TOP_M).speedMs();
        for (int i = 0; i < measuredMs.size(); i++) {
            assertEquals(measuredMs.get(i), givenMs.get(i), 1e-9, "The speed at a measured height");
        }
    }

    @Test
    void keepsGapsAndRecords() {
        Column measuredMs = Examples.mast().at(Quantity.SPEED, TOP_M);
        Column givenMs = at(Examples.mast(), HUB_M).speedMs();
        for (int i = 0; i < measuredMs.size(); i++) {
            assertEquals(measuredMs.has(i), givenMs.has(i), "Whether a record has a speed");
        }
    }

    @Test
    void givesMoreWindHigherUp() {
        WindSeries wind = at(Examples.mast(), HUB_M);
        double ratio = wind.speedMs().mean()
                / Examples.mast().at(Quantity.SPEED, TOP_M).mean();
        assertWithin(0, 0.5, Math.log(ratio) / Math.log(HUB_M / TOP_M), "The shear exponent above a mast that has 0.2");
        assertEquals(Math.abs(ratio - 1) < 1e-9 ? TOP_M : HUB_M, wind.heightM(), "The height of the wind");
    }

    @Test
    void servesOtherRecordsThanItWasFittedTo() {
        Series mast = Examples.mast();
        int half = mast.time().size() / 2;
        Series later = new Series(
                new TimeAxis(mast.time().startS(half), mast.time().stepS(), half),
                mast.channels().stream()
                        .map(channel -> channel.map(values -> Column.generate(half, i -> values.get(half + i))))
                        .toList());
        assertEquals(later.time(), at(later, HUB_M).time(), "The time axis");
    }

    @Test
    void answersOrRefusesALoneCup() {
        Series lone = Examples.series(
                new Channel("cup", Quantity.SPEED, TOP_M, Examples.mast().at(Quantity.SPEED, TOP_M)));
        assertAnswersOrRefuses(() -> fit(lone, Findings.NONE).at(lone, HUB_M, Findings.NONE), "A mast with one cup");
    }

    private WindSeries at(Series records, double heightM) {
        return fit(Examples.mast(), Findings.NONE).at(records, heightM, Findings.NONE);
    }

    private ProfileModel.Profile fit(Series mast, Findings findings) {
        ProfileModel.Setting setting = new ProfileModel.Setting(
                ZoneOffset.UTC,
                SampleFarm.PLACE,
                new Ground(0, 0.1, SampleFarm.PLACE.latitudeDeg()),
                Examples.TURBINE.curve(),
                Map.of("M", mast),
                false);
        return method().fit(mast, setting, options(), findings);
    }
}
