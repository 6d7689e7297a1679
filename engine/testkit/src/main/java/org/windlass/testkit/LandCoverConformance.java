package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.windlass.api.stage.LandCover;

/** The checks of a {@link LandCover}. */
public abstract class LandCoverConformance extends MethodConformance<LandCover> {
    protected LandCoverConformance(LandCover legend) {
        super(legend);
    }

    @Override
    final Work work() {
        return findings -> List.of(method().classes(), method().noData());
    }

    @Test
    void givesEachCodeOneMeaning() {
        Set<Integer> seen = new HashSet<>(method().noData());
        for (LandCover.Cover cover : method().classes()) {
            assertFalse(cover.codes().isEmpty(), cover.name() + " has no code");
            Set.copyOf(cover.codes())
                    .forEach(code -> assertTrue(seen.add(code), "The code " + code + " has two meanings"));
        }
    }

    @Test
    void givesLengthsInMetres() {
        assertFalse(method().classes().isEmpty(), "The legend has no class");
        for (LandCover.Cover cover : method().classes()) {
            assertWithin(0, 5, cover.roughnessM(), "The roughness length of " + cover.name());
            assertWithin(0, 100, cover.canopyHeightM(), "The canopy of " + cover.name());
        }
    }
}
