package org.windlass.plugins.mcp.pairs;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Table;
import org.windlass.api.Words;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/** The pairs by the reference's sector. One more group, after the sectors, holds those where the reference has no direction. */
public final class Groups {
    private final Sectors sectors;
    private final Pairs all;
    private final Moments moments;
    private final Pairs[] groups;

    public Groups(Sectors sectors, WindSeries site, WindSeries reference) {
        this.sectors = sectors;
        all = Pairs.of(site, reference);
        moments = all.moments();
        groups = all.byGroup(sectors);
    }

    static int indexOf(Sectors sectors, double referenceDeg) {
        return Double.isNaN(referenceDeg) ? sectors.count() : sectors.indexOf(referenceDeg);
    }

    public Sectors sectors() {
        return sectors;
    }

    /** The index of the group without a direction, which is also the number of sectors. */
    public int undirected() {
        return sectors.count();
    }

    /** Whether the reference has a direction in any pair. */
    public boolean directed() {
        return own(undirected()).size() < all.size();
    }

    public Pairs all() {
        return all;
    }

    /** Of all pairs. */
    public Moments moments() {
        return moments;
    }

    public Pairs own(int group) {
        return groups[group];
    }

    Pairs withNeighbours(int sector) {
        return all.where(pair -> {
            int other = indexOf(sectors, all.referenceDeg(pair));
            return other != undirected() && Math.floorMod(other - sector + 1, sectors.count()) <= 2;
        });
    }

    public String label(int group) {
        return group == undirected()
                ? "no direction"
                : Words.plain(Math.rint(10 * sectors.centreDeg(group)) / 10) + "°";
    }

    /** The start of a sentence about the sectors with these labels. */
    public static String inSectors(List<String> labels) {
        return "In the reference's " + (labels.size() == 1 ? "sector " : "sectors ") + String.join(", ", labels);
    }

    /** Gives a table with a row for each sector, and one for the pairs without a direction if there are any. */
    public void report(
            String method, List<Table.Heading> headings, IntFunction<Column> valuesOfGroup, Findings findings) {
        // Nearly all fits are trials.
        if (findings.equals(Findings.NONE)) {
            return;
        }
        findings.table(new Table(
                        method + " by sector at " + Words.plain(all.siteHeightM()) + " m",
                        "Reference's sector",
                        headings,
                        IntStream.rangeClosed(0, undirected())
                                .filter(group -> group < undirected()
                                        ? directed()
                                        : own(group).size() > 0)
                                .mapToObj(group -> new Table.Row(label(group), valuesOfGroup.apply(group)))
                                .toList())
                .asDetail());
    }
}
