package org.windlass.headless;

import org.windlass.core.pipeline.Finished;
import org.windlass.core.pipeline.GroundMaps;
import org.windlass.core.pipeline.Site;
import org.windlass.report.Scenery;

/** Gathers what a report shows beside the results. */
public final class Sceneries {
    private Sceneries() {}

    public static Scenery of(Finished run) {
        Site site = run.site();
        GroundMaps ground = run.ground();
        return new Scenery(
                ground.site(),
                ground.elevationM(),
                ground.roughnessM(),
                ground.rixPercent(),
                site.field().frame().northDeg(),
                site.bounds().boundary(),
                site.bounds().exclusions(),
                site.neighbours().all().stream()
                        .map(turbine -> turbine.hub().position())
                        .toList(),
                run.maps(),
                site.masts().stream()
                        .flatMap(
                                mast -> mast
                                        .series()
                                        .map(series -> new Scenery.Flags(mast.name(), series.time(), mast.flags()))
                                        .stream())
                        .toList());
    }
}
