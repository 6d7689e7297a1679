package org.windlass.plugins.profile.power;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.plugins.profile.carry.Law;

/**
 * One exponent for all records, and where it came from.
 *
 * @param lack why it had to be assumed, as the end of a sentence; null if it was given
 */
record Shear(double exponent, @Nullable String lack) implements Law.Factor {
    static final Table.Heading HEADING = new Table.Heading("Shear exponent", "", 3);

    private static final double LAST_RESORT = 1.0 / 7;
    private static final double GREATEST_PLAUSIBLE = 0.4;

    static Shear assumed(String lack) {
        return new Shear(LAST_RESORT, lack);
    }

    static Shear given(double exponent, Findings findings) {
        findings.info("The shear exponent is " + Words.plain(exponent) + ", as given.");
        doubt(exponent, "Check the profile's exponent.", findings);
        return new Shear(exponent, null);
    }

    static Shear of(Terrain terrain, Findings findings) {
        findings.assumption("The shear exponent is " + Words.plain(terrain.exponent())
                + ", which is typical of the terrain " + Words.keyword(terrain) + ".");
        return new Shear(terrain.exponent(), null);
    }

    /** Warns of an exponent that hardly any site has. */
    static void doubt(double exponent, String remedy, Findings findings) {
        if (exponent < 0 || exponent > GREATEST_PLAUSIBLE) {
            findings.warning("A shear exponent of " + Words.fixed(exponent, 3)
                    + " is implausible: nearly all sites lie between 0 and " + Words.plain(GREATEST_PLAUSIBLE)
                    + ". Speeds at other heights may be far off. " + remedy);
        }
    }

    @Override
    public double between(double fromM, double toM, double d) {
        return Math.pow((toM - d) / (fromM - d), exponent);
    }

    /** To be called once the exponent has changed a speed. */
    void warnIfAssumed(double toM, Findings findings) {
        if (lack != null) {
            findings.assumption("The shear exponent is 1/7.");
            findings.warning("A shear exponent of 1/7 is assumed to reach " + Words.plain(toM) + " m, because " + lack
                    + ". Real exponents run from 0.1 at sea to 0.4 over towns, and an error of 0.05 moves the speed by 3.5 % for each doubling of height. The default vertical uncertainty does not allow for that."
                    + " Measure at a second height, or write profile: {method: power-law, exponent: …}.");
        }
    }
}
