package org.windlass.plugins.profile;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;

/**
 * The exponent of a power law, and where it came from.
 *
 * @param lack why it had to be assumed, as the end of a sentence; null if it was given or measured
 */
record Shear(double exponent, @Nullable String lack) {
    private static final double LAST_RESORT = 1.0 / 7;
    private static final double LEAST_SPEED_MS = 3;
    private static final double GREATEST_PLAUSIBLE = 0.4;

    /** Less than four weeks of records hold too few kinds of weather. */
    private static final double LEAST_YEARS = 28 / 365.25;

    /** Between heights with a smaller ratio, an error of 1 % in one cup moves the exponent by over 0.05. */
    private static final double LEAST_HEIGHT_RATIO = 1.2;

    static Shear assumed(String lack) {
        return new Shear(LAST_RESORT, lack);
    }

    static Shear given(double exponent, Findings findings) {
        findings.info("The shear exponent is " + Words.plain(exponent) + ", as the project gives it.");
        return checked(exponent, "Check the profile's exponent.", findings);
    }

    /** The slope of ln v̄ on ln z over the well-measured heights, from records above 3 m/s at all of them. */
    static Shear measured(Series series, Findings findings) {
        List<Double> heightsM = series.heightsM(Quantity.SPEED);
        if (heightsM.size() < 2) {
            return assumed("the speed is well measured at one height only");
        }
        List<Column> speedsMs = heightsM.stream()
                .map(heightM -> series.at(Quantity.SPEED, heightM))
                .toList();
        Column used = Column.generate(
                series.time().size(),
                i -> speedsMs.stream().allMatch(speedMs -> speedMs.get(i) > LEAST_SPEED_MS) ? 1 : 0);
        int records = (int) used.present().sum();
        String heights = Words.list(heightsM.stream().map(Words::plain).toList()) + " m";
        if (records == 0) {
            return assumed("no record has more than 3 m/s at all of " + heights);
        }
        SimpleRegression line = new SimpleRegression();
        for (int h = 0; h < heightsM.size(); h++) {
            line.addData(Math.log(heightsM.get(h)), Math.log(speedsMs.get(h).mean(used)));
        }
        findings.info("The shear exponent is " + Words.fixed(line.getSlope(), 3) + ", from the mean speeds at "
                + heights + " in " + Words.count(records, "record") + " above 3 m/s.");
        if (series.time().years(records) < LEAST_YEARS) {
            findings.warning(
                    "The shear exponent rests on less than four weeks of records, and shear changes with the weather and the season. Supply more concurrent records, or give the profile an exponent.");
        }
        if (heightsM.get(heightsM.size() - 1) < LEAST_HEIGHT_RATIO * heightsM.get(0)) {
            findings.warning(
                    "The heights " + heights
                            + " lie so close together that an error of 1 % in one cup moves the shear exponent by more than 0.05. Add a sensor at another height, or give the profile an exponent.");
        }
        return checked(
                line.getSlope(),
                "Check the sensors' heights and columns, and look for sheltered or faulty cups.",
                findings);
    }

    private static Shear checked(double exponent, String remedy, Findings findings) {
        if (exponent < 0 || exponent > GREATEST_PLAUSIBLE) {
            findings.warning("A shear exponent of " + Words.fixed(exponent, 3)
                    + " is implausible: nearly all sites lie between 0 and " + Words.plain(GREATEST_PLAUSIBLE)
                    + ". Speeds at other heights may be far off. " + remedy);
        }
        return new Shear(exponent, null);
    }

    double factor(double fromM, double toM) {
        return Math.pow(toM / fromM, exponent);
    }

    /** To be called once the exponent has changed a speed. */
    void warnIfAssumed(double toM, Findings findings) {
        if (lack != null) {
            findings.assumption("The shear exponent is 1/7.");
            findings.warning("A shear exponent of 1/7 is assumed to reach " + Words.plain(toM) + " m, because " + lack
                    + ". Real exponents run from 0.1 at sea to 0.4 over towns, and an error of 0.05 moves the speed by 3.5 % for each doubling of height."
                    + " Measure at a second height, or write profile: {method: power-law, exponent: …}.");
        }
    }
}
