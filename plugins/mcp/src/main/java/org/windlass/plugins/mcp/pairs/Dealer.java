package org.windlass.plugins.mcp.pairs;

import org.jspecify.annotations.Nullable;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindSeries;

/** Gives the {@link Draws} of one plan. Threads may share it. */
public final class Dealer {
    private final Sectors sectors;
    private final long seed;

    /** Every refit of a plan predicts the same reference, so the last one's draws are kept. No result depends on it. */
    private volatile @Nullable Draws last;

    public Dealer(SectorMethod.Seeded options) {
        sectors = new Sectors(options.sectors());
        seed = options.seed();
    }

    public Sectors sectors() {
        return sectors;
    }

    public long seed() {
        return seed;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing all values would cost much of what the kept draws save.
    public Draws drawsFor(WindSeries reference) {
        Draws draws = last;
        if (draws == null || draws.reference() != reference) {
            draws = Draws.of(reference, sectors, seed);
            last = draws;
        }
        return draws;
    }
}
