package org.windlass.testkit;

import java.util.List;
import org.windlass.api.Column;
import org.windlass.api.stage.Evidence;
import org.windlass.api.stage.ProfileModel;

/** Invented evidence. */
final class SampleEvidence {
    static final Evidence FULL = new Evidence(
            List.of(atTurbine(400, 0.04), atTurbine(1500, 0.09)),
            1.8,
            List.of(new Evidence.CrossPrediction("M", "N", 1800, 0.02)));

    /** A probe in the wind of an atlas, with all left out that may be. */
    static final Evidence SCANT = new Evidence(
            List.of(new Evidence.AtPoint(
                    new Evidence.Way(0, 0, 0, 100, 0), true, new Evidence.History(null, 0, null, null), null, null)),
            null,
            List.of());

    /** A probe at a mast that has measured for half a year, and has no reference. */
    static final Evidence HALF_A_YEAR = new Evidence(
            List.of(new Evidence.AtPoint(
                    new Evidence.Way(0, 0, 0, 80, 0),
                    false,
                    new Evidence.History(0.5, 2 / Math.PI, null, null),
                    null,
                    null)),
            null,
            List.of());

    private SampleEvidence() {}

    private static Evidence.AtPoint atTurbine(double distanceM, double wakeLoss) {
        Column ofSpeed = Column.generate(12, month -> 0.002 * Math.sin(month));
        Evidence.Correction correction = new Evidence.Correction(
                0.88, 0.96, 1, 0, 0, new Evidence.Refits(ofSpeed, ofSpeed.map(change -> 1.8 * change)));
        return new Evidence.AtPoint(
                new Evidence.Way(distanceM, 15, 1, 120, 40),
                false,
                new Evidence.History(20.0, 0, 0.04, correction),
                new ProfileModel.HeightTest(60, 80, 0.005),
                new Evidence.Losses(wakeLoss, Column.of(0.03, 0.02)));
    }
}
