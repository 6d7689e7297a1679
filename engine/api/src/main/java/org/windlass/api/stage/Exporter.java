package org.windlass.api.stage;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Configurable;
import org.windlass.api.map.Atlas;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Histogram;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindClimate;

/** Writes a finished assessment in a format of its own. The host puts the files among the results. */
public interface Exporter<O extends Record> extends Configurable<O> {
    /** What there is to export. */
    interface Source {
        Results results();

        /** The cleaned wind at each measured height of each mast, weighted by season, in bins of 1 m/s. */
        List<NamedClimate> measured(Sectors sectors);

        /** The long-term free wind at each probe, in bins of 1 m/s. */
        List<NamedClimate> probes(Sectors sectors);

        /** The generalised long-term wind of each mast; empty if the flow model cannot generalise. */
        List<NamedAtlas> atlases();

        /** The project's resource maps. */
        List<ResourceMap> maps();

        /** Where a position of the project lies in WGS 84; empty without a crs. */
        Optional<LatLon> placeOf(Position position);
    }

    /**
     * The climate of a mast or a probe. Each of its sectors holds a {@link Histogram} with the same edges.
     *
     * @param place null in a project without a map
     */
    record NamedClimate(String name, @Nullable LatLon place, WindClimate climate) {}

    /** The generalised climate of a mast, in twelve sectors. */
    record NamedAtlas(String name, Atlas atlas) {}

    /**
     * One file.
     *
     * @param path its folders and its name, one element each; the host makes any text in them safe
     */
    record Output(List<String> path, ByteBuffer content) {
        public Output {
            path = List.copyOf(path);
        }
    }

    List<Output> export(Source source, O options);
}
