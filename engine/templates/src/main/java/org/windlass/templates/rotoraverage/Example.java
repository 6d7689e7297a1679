package org.windlass.templates.rotoraverage;

import org.pf4j.Extension;
import org.windlass.api.Column;
import org.windlass.api.Option;
import org.windlass.api.wake.RotorAverage;

/**
 * The mean of the wake at points on the ring that halves the rotor's area.
 *
 * <pre>
 * wake:
 *   rotor_average: {method: example, points: 6}
 * </pre>
 */
@Extension
public final class Example implements RotorAverage<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The number of points on the ring.", byDefault = "8", min = 3, max = 64)
            int points) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "The mean over a ring at 71 % of the rotor's radius.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Average configure(Options options) {
        // What depends on the options alone is worked out here, since the average is taken very often.
        Column cosines =
                Column.generate(options.points(), point -> Math.cos(2 * Math.PI * (point + 0.5) / options.points()));
        return (shape, offAxis, radius) -> {
            double ring = radius / Math.sqrt(2);
            double sum = 0;
            for (int point = 0; point < cosines.size(); point++) {
                double squared = offAxis * offAxis + ring * ring + 2 * offAxis * ring * cosines.get(point);
                sum += shape.at(Math.sqrt(Math.max(0, squared)));
            }
            return sum / cosines.size();
        };
    }
}
