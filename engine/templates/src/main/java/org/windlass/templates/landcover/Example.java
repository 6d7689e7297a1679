package org.windlass.templates.landcover;

import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.stage.LandCover;

/**
 * The legend of a map whose codes are the roughness classes 0 to 3 of the European Wind Atlas, and 4 for forest.
 *
 * <pre>
 * terrain:
 *   land_cover: {data: cover.asc, legend: example}
 * </pre>
 */
@Extension
public final class Example implements LandCover {

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The roughness classes of the European Wind Atlas (Troen and Petersen 1989), and forest.";
    }

    @Override
    public List<Cover> classes() {
        return List.of(
                new Cover(List.of(0), "Water", 0, 0),
                new Cover(List.of(1), "Open land with few windbreaks", 0.03, 0),
                new Cover(List.of(2), "Farmland with windbreaks", 0.1, 0),
                new Cover(List.of(3), "Towns, and land with many windbreaks", 0.4, 0),
                // The roughness length of a closed forest is about a tenth of its height.
                new Cover(List.of(4), "Forest", 1.5, 15));
    }

    @Override
    public List<Integer> noData() {
        return List.of(255);
    }
}
