package org.windlass.core.terrain;

import java.util.List;
import org.windlass.api.map.Extent;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.Terrain;
import org.windlass.core.read.ProjectFolder;

/** Reads the ground of a site. The elevation also covers {@code reach}, a rectangle on the ground. */
public record TerrainStep(ProjectFolder folder, Terrain terrain, Places places, Extent reach) implements Step<Grounds> {
    public Grounds take(Stages stages, Journal journal) {
        return stages.keep(this, journal).with(TerrainReader.obstacles(terrain, places.frame()));
    }

    /** Without the obstacles, which know their lines in the project file. */
    @Override
    public Grounds compute(Journal journal, Stages stages) {
        if (terrain.isMapped()) {
            stages.progress().note("Reading the terrain");
        }
        return new TerrainReader(terrain, places, Sheets.of(folder, journal))
                .read(reach)
                .with(List.of());
    }
}
