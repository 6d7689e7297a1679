package org.windlass.templates.densitycorrection;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.Option;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.TurbineType;
import org.windlass.api.stage.DensityCorrection;

/**
 * Moves each row of the curve to the speed at which the site's air carries as much power. The cut-out stays where it is.
 *
 * <pre>
 * energy:
 *   density_correction: {method: example, speed_power: 2.5}
 * </pre>
 */
@Extension
public final class Example implements DensityCorrection<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(
                    doc = "The power of the speed with which the turbine's output grows.",
                    byDefault = "3",
                    min = 1,
                    max = 4)
            double speedPower) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The speeds of the curve, scaled by a root of the ratio of the densities.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public PowerCurve correct(TurbineType type, double airDensityKgM3, Options options, Findings findings) {
        PowerCurve table = type.curveNear(airDensityKgM3);
        double stretch = Math.pow(table.airDensityKgM3() / airDensityKgM3, 1 / options.speedPower());
        double cutOutMs = table.cutOutMs();
        List<PowerCurve.Row> rows = new ArrayList<>();
        for (PowerCurve.Row row : table.rows()) {
            if (row.speedMs() >= cutOutMs) {
                rows.add(row);
            } else if (stretch * row.speedMs() < cutOutMs) {
                rows.add(new PowerCurve.Row(stretch * row.speedMs(), row.powerKw(), row.ct()));
            }
        }
        return new PowerCurve(rows, airDensityKgM3);
    }
}
