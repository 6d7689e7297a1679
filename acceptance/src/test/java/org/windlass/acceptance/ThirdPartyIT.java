package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.windlass.api.Location;
import org.windlass.host.plugin.PluginHost;
import org.windlass.io.tree.Yaml;
import org.windlass.workbench.forms.Form;
import org.windlass.workbench.forms.Forms;

/** Where a stranger's method appears, what it may bring, and how a project holds on to it. */
class ThirdPartyIT extends SmallSite {
    private static final String MCP = """
            import org.windlass.api.*;
            import org.windlass.api.stage.*;
            import org.windlass.api.wind.*;

            @org.pf4j.Extension
            public class Toll implements McpMethod<Toll.Options> {
                public record Options(@Option(doc = "The site's speed over the reference's.", byDefault = "1", max = 3) double gain) {}
                public String id() { return "gain"; }
                public String description() { return "The reference <times> a number."; }
                public Class<Options> optionsType() { return Options.class; }
                public Relation fit(WindSeries site, WindSeries reference, Options options, Findings findings) {
                    return (wind, said) -> new WindSeries(80, wind.time(), wind.speedMs().map(speed -> options.gain() * speed), wind.directionDeg());
                }
            }
            """;

    private Path plugins;

    private Product.Outcome windlass(String command, String... overrides) {
        return Product.windlass(Stream.concat(
                        Stream.of(command, folder, "--plugins", plugins),
                        Stream.of(overrides)
                                .map(override -> override.startsWith("--") ? override : "--set=" + override))
                .toArray());
    }

    @Test
    void aMethodCompetesOnceAProjectNamesIt() throws IOException {
        plugins = Strangers.install("acme", MCP, folder);
        write("reference.csv", wind("2023-01-01", 2 * 8760, 1));
        write("project.yaml", PROJECT + "references: " + reference("reference.csv") + "\nstudy: {vary: {key: mcp}}\n");
        String named = "mcp={method: auto, candidates: [{method: gain, gain: 2}, gain]}";

        assertThat(windlass("run", "--json").json().at("/provenance/plugins").findValuesAsText("id"))
                .doesNotContain("acme");
        // The mast is the reference's first year, so the gain of 1 makes no error, and gives the reference's own mean.
        double referenceMs = Product.inspect(folder.resolve("reference.csv"))
                .at("/channels/0/mean")
                .doubleValue();
        assertThat(windlass("run", "--json", named).number("/probes/0/mean_speed_ms"))
                .isCloseTo(referenceMs, withinPercentage(0.1));
        assertThat(Jsoup.parse(folder.resolve("results/report.html")).text())
                .contains("gain (gain: 2)", "acme", "2.3.4", "The reference <times> a number.");
        assertThat(windlass("study", "--json", named).json().findValuesAsText("level"))
                .contains("gain", "{method: gain, gain: 2}");
    }

    @Test
    void aMethodIsInTheSchemaAndInTheWorkbenchsForms() throws IOException {
        plugins = Strangers.install("acme", MCP, folder);

        JsonNode schema = Product.windlass("schema", "--plugins", plugins).json();
        assertThat(SchemaIT.faults(schema, PROJECT + "mcp: {method: auto, candidates: [{method: gain, gain: 2}]}"))
                .isEmpty();
        assertThat(SchemaIT.faults(schema, PROJECT + "mcp: {method: gain, gain: 4}"))
                .isNotEmpty();
        try (PluginHost host = Product.host(plugins)) {
            Form form = new Forms(Yaml.parse(PROJECT + "mcp: gain", line -> new Location("", line)), host.catalog())
                    .all().stream()
                            .filter(one -> one.path().equals(List.of("mcp")))
                            .findFirst()
                            .orElseThrow();
            assertThat(form.fields().get(0).choices()).contains("gain", "auto");
            assertThat(form.fields().get(1).toString()).contains("The site's speed over the reference's.");
        }
    }

    /** The engine and several of its plugins hold Commons Math, whose square root of 0.25 is not 0.25. */
    @Test
    void aPluginBringsItsOwnVersionOfALibrary() throws IOException {
        String library =
                "package org.apache.commons.math3.util; public class FastMath { public static double sqrt(double x) { return x; } }";
        Path classes = Strangers.compile(
                Map.of(
                        "Toll",
                        Strangers.LOSS.formatted("toll", "org.apache.commons.math3.util.FastMath.sqrt(0.25)"),
                        "FastMath",
                        library),
                folder);
        plugins = Files.createDirectory(folder.resolve("plugins"));
        Strangers.pack(plugins.resolve("acme.jar"), "acme", classes, Map.of());

        Product.Outcome run = windlass("run", "--json", "losses=toll");

        assertThat(run.number("/losses/1/percent")).isCloseTo(25, within(1e-9));
        assertThat(run.number("/energy/after_wakes_gwh")).isEqualTo(run().number("/energy/after_wakes_gwh"));
    }

    @Test
    void aProjectCanRequireVersions() throws IOException {
        plugins = Strangers.install("acme", MCP, folder);

        for (String keys : List.of("", ", version: 2.3.4", ", from: 2.3.4", ", from: 2, until: 2.10")) {
            assertThat(windlass("check", "requires={plugin: acme" + keys + "}").code())
                    .as(keys)
                    .isZero();
        }
        for (String keys : List.of("version: 2.3", "from: 2.10", "until: 2.3.4")) {
            windlass("check", "requires={plugin: acme, " + keys + "}")
                    .assertRefused("requires the plugin acme", "is version 2.3.4");
        }
        windlass("run", "requires={plugin: akme}").assertRefused("is not installed", "Did you mean acme?");
        windlass("run", "requires={plugin: acme, version: '>=2'}").assertRefused("is not a version", "from and until");
        assertThat(folder.resolve("results")).doesNotExist();
    }
}
