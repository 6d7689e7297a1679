package org.windlass.core.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.site.Position;
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.EnergyOptions;
import org.windlass.core.project.MastWeights;
import org.windlass.core.read.MapFrame;
import org.windlass.core.terrain.Grounds;
import org.windlass.host.options.CrsName;

/**
 * All that one resource map follows from.
 *
 * @param rival the flow that it is compared with, if any
 */
record MapStep(
        MapPlan plan,
        MapFrame frame,
        Grounds grounds,
        Carrier carrier,
        Carrier.@Nullable Other rival,
        List<Source> masts,
        MastWeights weights,
        EnergyOptions energy,
        @Nullable CrsName crs)
        implements Step<ResourceMap> {
    /** {@code wind} is at the map's height; null if the mast counts at no node. */
    record Source(Position position, @Nullable Origin wind, MastAir.Sensors air) {}

    static MapStep of(MapPlan plan, Site site, List<MastWinds> masts) {
        Field field = site.field();
        return new MapStep(
                plan,
                field.frame(),
                field.grounds(),
                field.carrier(),
                field.carrier().rival().orElse(null),
                IntStream.range(0, masts.size())
                        .mapToObj(i -> new Source(
                                masts.get(i).source().position(),
                                plan.nodes().stream()
                                                .anyMatch(node -> site.weightsAt(plan.position(node))
                                                                .get(i)
                                                        > 0)
                                        ? masts.get(i).at(plan.heightM())
                                        : null,
                                masts.get(i).air().sensors()))
                        .toList(),
                site.project().mastWeights(),
                site.project().energy(),
                site.project().map().crs());
    }

    @Override
    public ResourceMap compute(Journal journal, Stages stages) {
        return new Mapper(this, stages, journal).map(stages.progress());
    }

    Column weightsAt(Position position) {
        return weights.of(Column.generate(
                masts.size(), mast -> frame.distanceM(masts.get(mast).position(), position)));
    }
}
