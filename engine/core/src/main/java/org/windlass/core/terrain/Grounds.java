package org.windlass.core.terrain;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Obstacle;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Position;
import org.windlass.stats.Ruggedness;

/**
 * The ground of a site.
 *
 * @param gaps where the maps have no data, and nothing stands in
 */
public record Grounds(Landscape landscape, List<Gaps> gaps) {
    /** Some cells of a lattice on the ground. */
    public record Gaps(Lattice lattice, BitSet cells) {}

    public boolean isUnknown(Position onGround) {
        return gaps.stream().anyMatch(some -> some.cells().get(Layer.cellAt(some.lattice(), onGround)));
    }

    Grounds with(List<Obstacle> obstacles) {
        return new Grounds(
                new Landscape(
                        landscape.elevationM(),
                        landscape.roughnessM(),
                        landscape.canopyHeightM(),
                        obstacles,
                        landscape.latitudeDeg()),
                gaps);
    }

    /** Single precision would show 20.1 m as 20.100000381. */
    public double elevationM(Position onGround) {
        return Math.rint(1000 * landscape.elevationM().at(onGround.xM(), onGround.yM())) / 1000;
    }

    /** Null if the project gives none. */
    public @Nullable Double roughnessM(Position onGround) {
        Raster roughnessM = landscape.roughnessM();
        return roughnessM == null ? null : Math.rint(1e6 * roughnessM.nearest(onGround.xM(), onGround.yM())) / 1e6;
    }

    public double rixPercent(Position onGround) {
        return 100 * Ruggedness.rix(landscape.elevationM(), onGround);
    }
}
