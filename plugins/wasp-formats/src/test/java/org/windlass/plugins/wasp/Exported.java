package org.windlass.plugins.wasp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.Exporter;
import org.windlass.api.wind.Sectors;

/** What the tests hand to an exporter of atlases or maps. */
public record Exported(List<Exporter.NamedAtlas> atlases, List<ResourceMap> maps) implements Exporter.Source {
    @Override
    public Results results() {
        throw new AssertionError("The export needs no results");
    }

    @Override
    public List<Exporter.NamedClimate> measured(Sectors sectors) {
        return List.of();
    }

    @Override
    public List<Exporter.NamedClimate> probes(Sectors sectors) {
        return List.of();
    }

    public static String text(Exporter.Output output) {
        return UTF_8.decode(output.content().duplicate()).toString();
    }

    @Override
    public Optional<LatLon> placeOf(Position position) {
        return Optional.empty();
    }
}
