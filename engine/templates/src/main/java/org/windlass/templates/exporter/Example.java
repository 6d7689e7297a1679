package org.windlass.templates.exporter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Option;
import org.windlass.api.Words;
import org.windlass.api.results.Results;
import org.windlass.api.stage.Exporter;

/**
 * Writes each turbine's P50 to example/turbines.csv among the results. A project's list replaces the default exports.
 *
 * <pre>
 * exports:
 *   - {method: example, decimals: 1}
 * </pre>
 */
@Extension
public final class Example implements Exporter<Example.Options> {

    /** Each component is a key of the project file, which the host binds, checks and documents. */
    public record Options(
            @Option(doc = "The number of decimals of the energy in MWh.", byDefault = "0", min = 0, max = 6)
            int decimals) {}

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String description() {
        return "A CSV file of each turbine's P50.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public List<Output> export(Source source, Options options) {
        List<Results.TurbineResult> turbines = source.results().turbines();
        if (turbines.isEmpty()) {
            return List.of();
        }
        StringBuilder csv = new StringBuilder("turbine,p50_mwh\n");
        for (Results.TurbineResult turbine : turbines) {
            // A name may hold commas and quotes. Words writes a decimal point in every locale.
            String name = '"' + turbine.name().replace("\"", "\"\"") + '"';
            csv.append(name + "," + Words.fixed(1000 * turbine.p50Gwh(), options.decimals()) + "\n");
        }
        return List.of(new Output(
                List.of(id(), "turbines.csv"), ByteBuffer.wrap(csv.toString().getBytes(UTF_8))));
    }
}
