package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plugins of strangers, compiled here against the API alone. */
class PluginsIT extends SmallSite {
    private static final String WAKE = """
            import org.windlass.api.*;
            import org.windlass.api.wake.*;

            @org.pf4j.Extension
            public class Toll implements WakeModel<Toll.Options> {
                public record Options(@Option(doc = "How fast it widens.", byDefault = "0.1") double growth) {}
                public String id() { return "bell"; }
                public String description() { return "A bell."; }
                public Class<Options> optionsType() { return Options.class; }
                public Preset preset() { return new Preset("root-sum-square", "hub", false); }
                public Deficit configure(Options options, Findings findings) {
                    WakeShape bell = offAxis -> offAxis < 1 ? Math.pow(Math.cos(Math.PI / 2 * offAxis), 2) : 0;
                    return cast -> {
                        double radiusM = cast.rotorDiameterM() / 2;
                        for (int c = 0; c < cast.cases(); c++) {
                            cast.strengthMs()[c] = cast.speedMs()[c] * cast.ct()[c];
                        }
                        int targets = cast.findTargets(radiusM, options.growth());
                        for (int target = 0; target < targets; target++) {
                            double widthM = radiusM + options.growth() * cast.downwindM(target);
                            cast.add(target, bell, widthM, %s);
                        }
                    };
                }
            }
            """;

    private Path plugins;

    @BeforeEach
    void makeFolder() throws IOException {
        plugins = Files.createDirectory(folder.resolve("plugins"));
    }

    private Path compile(String methodId, String share) throws IOException {
        return compile(Strangers.LOSS.formatted(methodId, share));
    }

    private Path compile(String toll) throws IOException {
        return Strangers.compile(toll, folder);
    }

    private void pack(String file, String pluginId, Path classes, Map<String, String> more) throws IOException {
        Strangers.pack(plugins.resolve(file), pluginId, classes, more);
    }

    private Product.Outcome runWith(String loss) {
        return Product.windlass("run", folder, "--json", "--plugins", plugins, "--set", "losses=[" + loss + "]");
    }

    @Test
    void aStrangersMethodIsListedBoundAndRecorded() throws IOException {
        pack("toll.jar", "acme", compile("toll", "options.shareLost()"), Map.of());

        assertThat(Product.windlass("--plugins", plugins, "methods").out())
                .contains("toll (acme)", "share_lost: a number up to 1; default 0.25", "park2 (windlass-wakes)");
        assertThat(Product.windlass("plugins", "--plugins", plugins).out()).contains("acme 2.3.4", "loss: toll");
        Product.Outcome run = runWith("{method: toll, share_lost: 0.1}");
        assertThat(run.number("/losses/1/percent")).isCloseTo(10, within(1e-9));
        assertThat(run.json().at("/provenance/plugins").findValuesAsText("id")).contains("acme");
    }

    @Test
    void everyPluginThatCannotBeUsedIsNamed() throws IOException {
        Files.writeString(plugins.resolve("corrupt.jar"), "no zip");
        pack("empty.jar", "empty", Files.createTempDirectory(folder, "none"), Map.of());
        Path classes = compile("toll", "0");
        pack("future.jar", "future", classes, Map.of("Plugin-Requires", ">=99.0.0"));
        pack("needy.jar", "needy", classes, Map.of("Plugin-Dependencies", "absent"));
        Files.writeString(classes.resolve("Toll.class"), "no class");
        pack("broken.jar", "broken", classes, Map.of());
        String[] names = {
            "corrupt.jar: The plugin cannot be loaded",
            "The plugin empty is empty",
            "The plugin future needs Windlass >=99.0.0",
            "The plugin needy depends on absent",
            "The plugin broken is broken"
        };

        Product.Outcome listing = Product.windlass("plugins", "--plugins", plugins);
        assertThat(listing.code()).isEqualTo(2);
        assertThat(listing.err()).contains(names);
        Product.Outcome unaffected = runWith("");
        assertThat(unaffected.code()).isZero();
        assertThat(unaffected.err()).contains(names);
        runWith("{method: toll}").assertRefused("No loss method \"toll\"", names[2]);
    }

    @Test
    void anIdThatTwoClaimSelectsNeither() throws IOException {
        pack("rival.jar", "rival", compile("fixed", "0"), Map.of());

        runWith("{category: other, percent: 1}").assertRefused("fixed is claimed by rival", "windlass-losses");
    }

    @Test
    void twoJarsOfOnePluginStopEveryCommand() throws IOException {
        Path classes = compile("toll", "0");
        pack("one.jar", "acme", classes, Map.of());
        pack("two.jar", "acme", classes, Map.of());

        runWith("").assertRefused("one.jar", "two.jar", "acme");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Integer.parseInt(\"x\") | NumberFormatException",
                "Double.NaN | did not give a finite share",
                "Class.forName(Toll.class.getModule(), \"org.windlass.core.Engine\").hashCode() * 0 | NullPointerException"
            })
    void aMethodThatFailsIsNamed(String share, String words) throws IOException {
        pack("toll.jar", "acme", compile("toll", share), Map.of());
        Product.Outcome run = runWith("{method: toll}");

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("toll of plugin acme 2.3.4", words).doesNotContain("\tat ");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    private Product.Outcome runWake(String keys) {
        return Product.windlass(
                "run",
                folder,
                "--json",
                "--plugins",
                plugins,
                "--set",
                "wake={method: bell" + keys + "}",
                "--set",
                "flow_cases={speed_ms: 10, direction_deg: 270}");
    }

    /** At B the wake is two radii wide and takes 2 m/s on its axis. The mean of cos²(πr/2) over r < ½ is ½ + 2/π − 4/π². */
    @Test
    void aStrangersDeficitRunsThroughTheSameSolver() throws IOException {
        pack("bell.jar", "acme", compile(WAKE.formatted("Math.pow(radiusM / widthM, 2)")), Map.of());

        assertThat(runWake("").number("/flow_cases/0/speeds_ms/1")).isCloseTo(8, within(1e-9));
        assertThat(runWake(", rotor_average: disc").number("/flow_cases/0/speeds_ms/1"))
                .isCloseTo(10 - 2 * (0.5 + 2 / Math.PI - 4 / (Math.PI * Math.PI)), within(1e-3));
    }

    @Test
    void aDeficitThatIsNoNumberStopsTheRun() throws IOException {
        pack("bell.jar", "acme", compile(WAKE.formatted("Double.NaN")), Map.of());
        Product.Outcome run = runWake("");

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("bell", "acme", "not a finite number");
    }
}
