package org.windlass.plugins.mcp.pairs;

import java.util.Arrays;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Words;
import org.windlass.api.wind.Directions;
import org.windlass.api.wind.WindSeries;

/** Makes the site's long-term series from what a method says of each record: never a negative speed, and a direction wherever one can be had. */
public final class Synthesis {
    /** What a method says of one record of the reference. It keeps the speed and the veer of the last one asked for. */
    public static final class Outcome {
        private double speedMs;
        private double veerDeg;

        /** A veer of NaN stands for the sector's mean. */
        public void set(double siteMs, double turnDeg) {
            speedMs = siteMs;
            veerDeg = turnDeg;
        }
    }

    /** A method at work on one reference. */
    public interface Model {
        /** Says what becomes of the record of the k-th draw. */
        void predict(int k, Outcome outcome);
    }

    private final Groups groups;
    private final Dealer dealer;
    private final Column veerDeg;

    public Synthesis(Groups groups, Veer veer, Dealer dealer, Findings findings) {
        this.groups = groups;
        this.dealer = dealer;
        veerDeg = veer.bySector(groups, findings);
        if (!groups.directed()) {
            findings.warning(
                    "The reference has no direction in the concurrent period, so the all-sector fit serves every record, without veer. That misses how the site's exposure changes with direction. Add a direction sensor to the reference.");
        }
    }

    /** A sector's mean veer; NaN for the group without a direction. */
    public double veerDeg(int group) {
        return group < groups.undirected() ? veerDeg.get(group) : Double.NaN;
    }

    /** The draws with which a reference is predicted. */
    public Draws drawsFor(WindSeries reference) {
        return dealer.drawsFor(reference);
    }

    public WindSeries predict(Draws draws, Model model, Findings findings) {
        WindSeries reference = draws.reference();
        double[] speedMs = new double[reference.time().size()];
        Arrays.fill(speedMs, Double.NaN);
        double[] directionDeg = speedMs.clone();
        Tally tally = fill(speedMs, directionDeg, draws, model);
        boolean undirected =
                tally.undirected == tally.records && reference.directionDeg().count() == 0;
        tally.report(undirected, findings);
        return new WindSeries(
                groups.all().siteHeightM(),
                reference.time(),
                Column.of(speedMs),
                undirected ? drawnDirectionsDeg(draws, findings) : Column.of(directionDeg));
    }

    private Tally fill(double[] speedMs, double[] directionDeg, Draws draws, Model model) {
        Column referenceDeg = draws.reference().directionDeg();
        int noSector = groups.undirected();
        Tally tally = new Tally();
        Outcome outcome = new Outcome();
        for (int k = 0; k < draws.count(); k++) {
            int record = draws.record(k);
            int group = draws.group(k);
            model.predict(k, outcome);
            speedMs[record] = outcome.speedMs < 0 ? 0 : outcome.speedMs;
            if (group != noSector) {
                directionDeg[record] = Directions.normalise(referenceDeg.get(record)
                        + (Double.isNaN(outcome.veerDeg) ? veerDeg.get(group) : outcome.veerDeg));
            }
            tally.add(outcome.speedMs, group == noSector);
        }
        return tally;
    }

    /** Keeps the site's measured rose where the reference has none. */
    private Column drawnDirectionsDeg(Draws ofSpeeds, Findings findings) {
        WindSeries reference = ofSpeeds.reference();
        Pairs withVane = groups.all().where(pair -> !Double.isNaN(groups.all().siteDeg(pair)));
        if (withVane.size() == 0) {
            findings.warning(
                    "Neither the site nor the reference has a direction, so the long-term wind has none. Add a vane to the sensors of either.");
            return reference.directionDeg();
        }
        findings.warning(
                "The reference has no direction, so each long-term record takes one that the site measured at a like reference speed. The wind rose is thus that of the campaign, and the order of directions in time means nothing. Add a direction sensor to the reference.");
        double[] siteDeg = new double[withVane.size()];
        Arrays.setAll(siteDeg, pair -> Directions.normalise(withVane.siteDeg(pair)));
        Deck deck = new Deck(withVane, siteDeg);
        Column draws = ofSpeeds.again(~dealer.seed()).byRecord();
        return Column.generate(
                draws.size(), i -> draws.has(i) ? deck.at(reference.speedMs().get(i), draws.get(i)) : Double.NaN);
    }

    private static final class Tally {
        /** A line and a residual that should cancel leave rounding, which is not worth counting. */
        private static final double ROUNDING_MS = 1e-9;

        private int records;
        private int undirected;
        private int negative;
        private double raisedMs;

        void add(double speedMs, boolean withoutDirection) {
            records++;
            undirected += withoutDirection ? 1 : 0;
            if (speedMs < -ROUNDING_MS) {
                negative++;
                raisedMs -= speedMs;
            }
        }

        void report(boolean directionsAreDrawn, Findings findings) {
            if (negative > 0) {
                findings.info(
                        "Negative predictions were set to 0 in " + negative + " of " + Words.count(records, "record")
                                + ", which raises the mean by " + Words.fixed(raisedMs / records, 3) + " m/s.");
            }
            if (undirected > 0 && !directionsAreDrawn) {
                findings.info("The reference has no direction in " + Words.count(undirected, "record")
                        + ". They count as a sector of their own, and the site's direction stays unknown there.");
            }
        }
    }
}
