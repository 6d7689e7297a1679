package org.windlass.plugins.flatflow;

import java.util.Collections;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.NoOptions;
import org.windlass.api.Words;
import org.windlass.api.site.Ground;
import org.windlass.api.stage.FlowModel;

/**
 * The same wind everywhere at one height. Between two heights it follows the neutral logarithmic law:
 *
 * <pre>
 *   v2 / v1 = ln(z2 / z0) / ln(z1 / z0)
 * </pre>
 *
 * z0 is the roughness length. Hills, changes of roughness, displacement by forest and stability are ignored.
 */
@Extension
public final class FlatFlow implements FlowModel<NoOptions> {
    /** What a roughness of 0 stands for. */
    private static final double WATER_ROUGHNESS_M = 0.0002;

    @Override
    public String id() {
        return "flat";
    }

    @Override
    public String description() {
        return "Level, uniform ground: the same wind at the same height, and the neutral log law between heights.";
    }

    @Override
    public Class<NoOptions> optionsType() {
        return NoOptions.class;
    }

    @Override
    public List<Transfer> carry(List<Route> routes, Ground ground, NoOptions options, Findings findings) {
        List<String> steps = routes.stream()
                .filter(FlatFlow::changesHeight)
                .map(FlatFlow::describe)
                .distinct()
                .toList();
        if (steps.isEmpty()) {
            return Collections.nCopies(routes.size(), Transfer.NONE);
        }
        Double givenM = ground.roughnessM();
        if (givenM == null) {
            findings.warning("The wind is used unchanged at another height (" + Words.list(steps)
                    + "), because the ground has no roughness. Wind grows with height, so speed and energy come out too"
                    + " low above the height where it is known, and too high below it."
                    + " Give terrain.roughness, or choose a profile method.");
            return Collections.nCopies(routes.size(), Transfer.NONE);
        }
        double roughnessM = givenM == 0 ? WATER_ROUGHNESS_M : givenM;
        findings.assumption("The wind is carried to another height (" + Words.list(steps)
                + ") by the log law for neutral air, with a roughness length of " + Words.plain(roughnessM) + " m"
                + (givenM == 0 ? " for water." : "."));
        return routes.stream()
                .map(route -> changesHeight(route) ? logLaw(route, roughnessM) : Transfer.NONE)
                .toList();
    }

    private static Transfer logLaw(Route route, double roughnessM) {
        double fromM = route.from().heightM();
        double toM = route.to().heightM();
        if (Math.min(fromM, toM) <= roughnessM) {
            throw new InputException(
                    "The log law cannot carry the wind from " + describe(route)
                            + ": both heights must lie above the roughness length of " + Words.plain(roughnessM)
                            + " m.",
                    "Check the heights, and that terrain.roughness is a length in metres and not a roughness class.");
        }
        return new Transfer(Column.of(Math.log(toM / roughnessM) / Math.log(fromM / roughnessM)), Column.of(0));
    }

    private static boolean changesHeight(Route route) {
        return route.from().heightM() != route.to().heightM();
    }

    private static String describe(Route route) {
        return Words.plain(route.from().heightM()) + " m to "
                + Words.plain(route.to().heightM()) + " m";
    }
}
