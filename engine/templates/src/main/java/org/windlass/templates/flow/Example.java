package org.windlass.templates.flow;

import java.util.Optional;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.map.Landscape;
import org.windlass.api.map.Raster;
import org.windlass.api.site.Point;
import org.windlass.api.stage.FlowModel;

/**
 * A rule of thumb for gentle terrain: the wind grows with the elevation of the ground, and by a power law with the
 * height above it. It is the same from all directions, and knows nothing of roughness, trees or obstacles.
 *
 * <pre>
 * flow: {method: example, percent_per_ten_m: 0.8}
 * </pre>
 */
@Extension
public final class Example implements FlowModel<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The gain in speed on ground that is 10 m higher.", byDefault = "1", min = 0, max = 5)
            double percentPerTenM,

            @Option(
                    doc = "The exponent for any change of height that the profile leaves.",
                    byDefault = "0.14",
                    min = 0,
                    max = 0.6)
            double shearExponent) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A speed-up by the elevation of the ground.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Flow prepare(Setting setting, Options options, Findings findings) {
        Landscape landscape = setting.landscape();
        if (!landscape.obstacles().isEmpty()
                || landscape.canopyHeightM().summary().getMax() > 0) {
            findings.warning(
                    "Trees and obstacles are left out, so the wind near them is too high. The flow linear knows them.");
        }
        return (routes, said) -> routes.stream()
                .map(route -> Optional.of(along(route, landscape.elevationM(), options)))
                .toList();
    }

    private static Transfer along(Route route, Raster elevationM, Options options) {
        if (route.from().plainRoughnessM() != null) {
            throw new InputException(
                    route.from().name() + " is an atlas, whose wind belongs to no elevation.",
                    "Use a mast, or another flow model.");
        }
        Point from = route.from().point();
        Point to = route.to();
        double riseM = elevationM.at(to.position().xM(), to.position().yM())
                - elevationM.at(from.position().xM(), from.position().yM());
        double ratio = Math.pow(1 + options.percentPerTenM() / 100, riseM / 10)
                * Math.pow(to.heightM() / from.heightM(), options.shearExponent());
        // One sector stands for all directions, and the wind does not turn.
        return new Transfer(Column.of(ratio), Column.of(0));
    }
}
