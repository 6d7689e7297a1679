package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands diff and verify. */
class AuditIT extends TwoMasts {
    private JsonNode diff(String... overrides) {
        Product.run(folder, folder.resolve("a")).json();
        Product.run(folder, folder.resolve("b"), overrides).json();
        JsonNode diff = Product.windlass(
                        "diff", folder.resolve("a"), folder.resolve("b"), "--json", "--out", folder.resolve("diff"))
                .json();
        for (String total : List.of("/p50_gwh", "/p90_gwh/0", "/p90_gwh/2")) {
            assertThat(diff.at("/energy/stages")
                            .valueStream()
                            .mapToDouble(stage -> stage.requiredAt(total).doubleValue())
                            .sum())
                    .isCloseTo(
                            diff.requiredAt("/energy/after" + total).doubleValue()
                                    - diff.requiredAt("/energy/before" + total).doubleValue(),
                            within(1e-10));
        }
        return diff;
    }

    private Product.Outcome verify(String... more) {
        return Product.windlass(Stream.concat(Stream.of("verify", folder, folder.resolve("results")), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "use.turbine_type=Big|turbines",
                "use.mast=M1|measurement",
                "masts.M2.corrections=[{sensor: ws, slope: 1.05}]|cleaning",
                "profile={method: power-law, exponent: 0.5}|profile",
                "use.reference=r1.csv|long-term",
                "flow=flat|flow",
                "energy.air_density_kg_m3=1.1|air-density",
                "wake.decay=0.03|wakes",
                "losses[0].percent=9|losses"
            })
    void aChangeArisesAtItsOwnStageAndAtNoneBefore(String change, String stage) {
        List<JsonNode> stages = diff(change).at("/energy/stages").valueStream().toList();

        JsonNode first = stages.stream()
                .filter(part -> part.get("p50_gwh").doubleValue() != 0
                        && (stage.equals("turbines")
                                || Math.abs(part.get("p50_gwh").doubleValue()) > 1e-9))
                .findFirst()
                .orElseThrow();
        assertThat(first.get("name").asText()).isEqualTo(stage);
        if (stage.equals("turbines")) {
            assertThat(stages.subList(1, 6))
                    .allMatch(part -> part.get("p50_gwh").doubleValue() == 0);
        }
    }

    @Test
    void diffNamesWhatChangedAndLaysAWiderUncertaintyAtItsOwnDoor() {
        write("copy.csv", CURVE);
        JsonNode diff = diff("uncertainty=[{name: Doubt, percent: 9, of: energy}]", "turbine_types.T.data=copy.csv");

        assertThat(diff.get("changes").findValuesAsText("name"))
                .contains("curve.csv", "copy.csv", "uncertainty[0].percent", "turbine_types[0].data");
        assertThat(diff.at("/energy/stages")
                        .valueStream()
                        .filter(part -> part.at("/p90_gwh/0").doubleValue() != 0)
                        .map(part -> part.get("name").asText()))
                .containsExactly("uncertainty");
        assertThat(folder.resolve("diff/diff.html")).content(UTF_8).contains("From one P50 to the other");
        assertThat(Product.windlass("diff", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("b"))
                        .code())
                .isZero();
        assertThat(folder.resolve("b").toFile().list()).contains("diff.html", "results.json", "report.html");
    }

    @Test
    void whatIsNoResultIsRefused() {
        run().json();
        write("cut.json", "{\n\"format\": 1,\n\"name\": ");
        write("other.json", "[]");

        Product.windlass("diff", folder, folder.resolve("cut.json")).assertRefused("no results here", "cut.json:3");
        Product.windlass("diff", folder.resolve("results"), folder.resolve("other.json"))
                .assertRefused("not the results of an assessment");
    }

    @Test
    void verifyAllowsAnotherMachinesDigitsAndNothingMore() throws IOException {
        ObjectNode results = (ObjectNode) run().json();
        double p50Gwh = results.at("/turbines/1/p50_gwh").doubleValue();
        assertThat(verify().out()).contains("agree to the bit", "other files");

        ((ObjectNode) results.at("/turbines/1")).put("p50_gwh", p50Gwh * (1 + 9e-7));
        write("results/results.json", results.toString());
        assertThat(verify().out()).contains("agree within 1e-6");

        ((ObjectNode) results.at("/turbines/1")).put("p50_gwh", p50Gwh * (1 + 2e-6));
        ((ArrayNode) results.get("findings")).remove(0);
        results.remove("assumptions");
        write("results/results.json", results.toString());
        verify().assertRefused("turbines[B].p50_gwh is", "findings is a list of", "assumptions is missing");
    }

    @Test
    void verifyNamesAChangedOptionReportOrInput() throws IOException {
        run("wake.decay=0.07").json();
        verify().assertRefused("The option wake.decay was 0.07, and is now 0.09.", "energy.p50_gwh");
        assertThat(verify("--set=wake.decay=0.07").code()).isZero();

        write(
                "results/report.html",
                Files.readString(folder.resolve("results/report.html")).replaceFirst("<dd>", "<dd>1"));
        verify("--set=wake.decay=0.07").assertRefused("The file report.html");

        write("curve.csv", CURVE + "\n");
        verify("--set=wake.decay=0.07").assertRefused("The input curve.csv was SHA-256");
    }

    @Test
    void verifyHoldsAnotherVersionToItsNumbersAndNotToItsWords() throws IOException {
        ObjectNode results = (ObjectNode) run().json();
        ((ObjectNode) results.get("provenance")).put("engine", "0.0.9");
        ((ArrayNode) results.get("findings")).remove(0);
        ((ObjectNode) results.get("energy")).remove("sensitivity");
        ((ArrayNode) results.at("/provenance/options"))
                .removeIf(option -> option.get("key").asText().equals("energy.mode"));
        write("results/results.json", results.toString());
        write("results/report.html", "Made by 0.0.9");

        Product.Outcome older = verify();
        assertThat(older.code()).as(older.err()).isZero();
        assertThat(older.err()).contains("Windlass was 0.0.9", "energy.mode", "sensitivity, findings, report.html");

        ((ObjectNode) results.get("energy"))
                .put("p50_gwh", 1.0001 * results.at("/energy/p50_gwh").doubleValue());
        write("results/results.json", results.toString());
        verify().assertRefused("energy.p50_gwh is");
    }
}
