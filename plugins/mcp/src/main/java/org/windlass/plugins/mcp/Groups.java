package org.windlass.plugins.mcp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Words;
import org.windlass.api.wind.Sectors;

/** The pairs by the reference's sector. One more group, after the sectors, holds those where the reference has no direction. */
final class Groups {

    private final Sectors sectors;
    private final List<Pair> all;
    private final List<List<Pair>> groups = new ArrayList<>();

    Groups(Sectors sectors, List<Pair> all) {
        this.sectors = sectors;
        this.all = all;
        for (int group = 0; group <= sectors.count(); group++) {
            groups.add(new ArrayList<>());
        }
        for (Pair pair : all) {
            groups.get(indexOf(pair.referenceDeg())).add(pair);
        }
    }

    /** The index of the group without a direction, which is also the number of sectors. */
    int undirected() {
        return sectors.count();
    }

    int indexOf(double referenceDeg) {
        return Double.isNaN(referenceDeg) ? undirected() : sectors.indexOf(referenceDeg);
    }

    /** Whether the reference has a direction in any pair. */
    boolean directed() {
        return groups.get(undirected()).size() < all.size();
    }

    List<Pair> all() {
        return all;
    }

    List<Pair> own(int group) {
        return groups.get(group);
    }

    /** The group without a direction has no neighbours. */
    List<Pair> withNeighbours(int group) {
        if (group == undirected()) {
            return own(group);
        }
        return IntStream.rangeClosed(group - 1, group + 1)
                .map(sector -> Math.floorMod(sector, sectors.count()))
                .distinct()
                .boxed()
                .flatMap(sector -> groups.get(sector).stream())
                .toList();
    }

    String label(int group) {
        return group == undirected()
                ? "no direction"
                : Words.plain(Math.rint(10 * sectors.centreDeg(group)) / 10) + "°";
    }
}
