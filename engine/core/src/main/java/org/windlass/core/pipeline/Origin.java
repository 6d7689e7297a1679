package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNullElse;

import org.windlass.api.Findings;
import org.windlass.api.map.Atlas;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;
import org.windlass.api.wind.Wind;
import org.windlass.api.wind.WindClimate;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.resource.AtlasWind;
import org.windlass.core.resource.Resource;
import org.windlass.core.resource.Sectoring;
import org.windlass.core.terrain.UpwindRoughness;

/** A long-term wind at one height, and the same as a flow model sees it. */
record Origin(Resource resource, FlowModel.Start start) {

    private record Summary(Resource resource, WindClimate climate) {}

    private record Summing(Wind wind) implements Step<Summary> {
        @Override
        public Summary compute(Journal journal, Stages stages) {
            Resource resource = Resource.of(wind);
            return new Summary(resource, Sectoring.binned(resource, null));
        }
    }

    static Origin ofMast(String name, Position onGround, Wind wind, Stages stages) {
        Summary summary = stages.share(new Summing(wind), Findings.NONE);
        return new Origin(
                summary.resource().twin(),
                new FlowModel.Start(name, new Point(onGround, wind.heightM()), summary.climate(), null));
    }

    /** Each sector is read for the ground upwind of a place, so that little is left for the drag law to bridge. */
    static Origin ofAtlas(String name, Atlas atlas, Point onGround, Landscape landscape) {
        WindClimate first = atlas.classes().get(0).climates().get(0);
        AtlasWind wind = AtlasWind.of(
                atlas,
                onGround.heightM(),
                UpwindRoughness.around(
                        requireNonNullElse(landscape.roughnessM(), Raster.uniform(Landscape.USUAL_ROUGHNESS_M)),
                        onGround.position(),
                        first.sectors().size(),
                        first.firstCentreDeg()));
        return new Origin(
                Resource.of(wind.climate()),
                new FlowModel.Start(
                        name,
                        new Point(onGround.position(), wind.climate().heightM()),
                        wind.climate(),
                        wind.roughnessM()));
    }
}
