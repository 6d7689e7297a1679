package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class StudyIT extends TwoMasts {
    private Product.Outcome study(String... more) {
        return Product.windlass(Stream.concat(Stream.of("study", folder, "--json"), Stream.of(more))
                .toArray());
    }

    private double p50(String... overrides) {
        return run(overrides).number("/energy/p50_gwh");
    }

    @Test
    void byItselfItVariesWhatTheDataAllowAndEachScenarioIsARunOfItsOwn() throws IOException {
        JsonNode study = study("--no-cache").json();

        assertThat(study.get("choices").findValuesAsText("key"))
                .containsExactlyInAnyOrder(
                        "use.mast", "use.height_m", "use.year", "use.reference", "profile", "mcp", "flow", "wake");
        assertThat(study.get("choices")
                        .valueStream()
                        .mapToDouble(choice -> choice.get("share_percent").doubleValue())
                        .sum())
                .isCloseTo(100, within(1e-9));
        assertThat(study.toString())
                .doesNotContain("openfoam", folder.toString())
                .contains("wake={method: turbopark, follows_ground: true}", "wake={method: park, decay: 0.075,");
        Set<String> tried = new HashSet<>();
        for (JsonNode scenario : study.get("scenarios")) {
            assertThat(scenario.get("failure").isNull()).as(scenario.toString()).isTrue();
            if (tried.add(scenario.at("/choices/0/choice").asText())) {
                assertThat(scenario.at("/result/p50_gwh").doubleValue())
                        .isEqualTo(p50(scenario.at("/set/0").asText()));
            }
        }
        Document page = Jsoup.parse(folder.resolve("study-results/study.html"));
        assertThat(page.select("svg text").eachText()).contains("Campaign year", "Change of P50 (%)");
        assertThat(Files.readAllLines(folder.resolve("study-results/study.csv")))
                .hasSize(study.get("scenarios").size() + 2);
    }

    @Test
    void theWordsOfUseAreTheSameAsCuttingTheProjectDown() {
        assertThat(p50(
                        "use.mast=nearest",
                        "use.year=last",
                        "use.height_m=lowest",
                        "use.reference=first",
                        "quality=[range]"))
                .isCloseTo(
                        p50(
                                "masts=[{name: M2, position: [300, 300], data: two.csv, time_zone: UTC, period: {from: 2023-01-01}, sensors: [{column: low, measures: speed, height_m: 40}, {column: wd, measures: direction, height_m: 70}]}]",
                                "references=[" + reference("r1.csv") + "]",
                                "quality=[range]"),
                        withinPercentage(0.02));
        assertThat(p50("use.reference=none")).isEqualTo(p50("references=[]"));
        double changed = p50("use.turbine_type=big", "use.hub_height_m=120");
        write("layout.csv", LAYOUT + "A,0,0,120,Big\nB,450,0,120,Big\n");
        assertThat(changed).isEqualTo(p50());
        run("use.mast=M3", "use.reference=r3.csv").assertRefused("no mast \"M3\"", "no reference \"r3.csv\"");
        run("use.year=3").assertRefused("more than 2 years");
        run("use.year=2022").assertRefused("first twelve months");
        run("use.height_m=30").assertRefused("at or below 30 m");
    }

    @Test
    void aGridOfCasesAndValuesHasTheSharesOfTheClosedFormAndListsWhatFails() throws IOException {
        write("project.yaml", Files.readString(folder.resolve("project.yaml")) + """
                study:
                  design: grid
                  cases:
                    - {name: '<b>=1+1'}
                    - {name: Stops, set: {'losses[1]': {name: 'Stops, "long"', category: other, percent: 20}}}
                    - {name: Lost, set: {layout: gone.csv}}
                  vary:
                    - {key: 'losses[0].percent', values: [0, 10]}
                """);
        Product.Outcome outcome = study();
        JsonNode study = outcome.json();

        // P50 goes as (0.9 ± 0.1)(0.95 ± 0.05), whose variance has the parts 0.095², 0.045² and 0.005².
        double total = 0.095 * 0.095 + 0.045 * 0.045 + 0.005 * 0.005;
        assertThat(study.at("/choices/0/share_percent").doubleValue())
                .isCloseTo(100 * 0.095 * 0.095 / total, within(1e-6));
        assertThat(study.at("/interactions_percent").doubleValue())
                .isCloseTo(100 * 0.005 * 0.005 / total, within(1e-6));
        assertThat(study.at("/spread_percent").doubleValue()).isCloseTo(100 * Math.sqrt(total) / 0.98, within(1e-6));
        assertThat(study.at("/scenarios/4/failure/problems/0").asText())
                .contains("gone.csv")
                .doesNotContain(folder.toString());
        assertThat(outcome.err()).contains("Case: Lost; losses[0].percent: 10 failed");
        assertThat(Jsoup.parse(folder.resolve("study-results/study.html")).select("b"))
                .isEmpty();
        assertThat(study("--jobs=1", "--no-cache").out()).isEqualTo(outcome.out());
        assertThat(run().json().at("/provenance/options").toString()).doesNotContain("study");
    }

    @Test
    void aKeyVariesWithinABlockThatVariesTooAndTheOverridesAreRecorded() {
        JsonNode study = study(
                        "--set=losses=[]",
                        "--set=study={design: grid, vary: [{key: wake.decay, values: [0.03, 0.12]}, {key: wake, values: [park2, park]}]}")
                .json();

        assertThat(study.at("/scenarios/1/set").valueStream().map(JsonNode::asText))
                .containsExactly("losses=[]", "wake=park", "wake.decay=0.03");
        assertThat(study.at("/scenarios/1/result/p50_gwh").doubleValue())
                .isEqualTo(p50("losses=[]", "wake={method: park, decay: 0.03}"));
    }

    @Test
    void aStudyThatCannotBeRunIsRefused() {
        study("--set=study={design: grid, vary: [{key: name, values: [a]}], cases: [{name: B, set: {name: b}}]}")
                .assertRefused("which the grid also varies");
        study("--set=study.vary=[{key: wake.decay}]").assertRefused("has no values");
        study("--set=study.vary=[{key: study.cfd, values: [true]}]").assertRefused("cannot vary");
        String many = IntStream.range(0, 80).mapToObj(String::valueOf).collect(joining(", ", "[", "]"));
        study("--set=study={design: grid, vary: [{key: name, values: " + many + "}, {key: latitude_deg, values: " + many
                        + "}]}")
                .assertRefused("6400 scenarios");
        assertThat(study("--set=study.vary=[{key: wake.decai, values: [0.05]}]").code())
                .isEqualTo(2);
    }

    @Test
    void oneRecipeAcrossSitesGivesEachItsErrorAgainstItsMeter() throws IOException {
        write(
                "meter.csv",
                IntStream.range(0, 24)
                        .mapToObj(month -> YearMonth.of(2022, 1).plusMonths(month) + "," + (900 + 10 * (month % 5)))
                        .collect(joining("\n", "month,mwh\n", "\n")));
        write(
                "metered.yaml",
                Files.readString(folder.resolve("project.yaml"))
                        + "metered: {data: meter.csv, meters: [{column: mwh, unit: MWh}]}\n");

        Product.Outcome outcome = Product.windlass(
                "study",
                folder,
                folder.resolve("metered.yaml"),
                folder.resolve("gone.yaml"),
                "--json",
                "--out",
                folder.resolve("sites"),
                "--recipe=use.mast=first",
                "--recipe=use.height_m=top",
                "--recipe=use.year=1");
        JsonNode study = Product.parse(outcome.out());
        Product.Outcome alone =
                Product.run(folder.resolve("metered.yaml"), folder.resolve("results"), "use={mast: M1, year: 1}");

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(study.at("/sites/2/failure/problems/0").asText()).contains("no such project file");
        assertThat(study.at("/against_meters/mean_percent").doubleValue())
                .isEqualTo(alone.number("/metered/0/error_percent"));
        assertThat(study.at("/sites/0/change_percent").doubleValue())
                .isCloseTo(100 * (alone.number("/energy/p50_gwh") / p50() - 1), within(1e-9));
        assertThat(Files.readAllLines(folder.resolve("sites/sites.csv")).get(0))
                .contains("Against the meters (%)", "vertical (%)", "mcp (%)");
    }

    @Test
    void anotherProfileStandsInTheSameForest() {
        assertThat(study("--set=profile={method: power-law, displacement_m: [15]}", "--set=references=[]")
                        .json()
                        .findValues("set")
                        .toString())
                .contains("profile={method: log-law, displacement_m: [15]}", "profile=none");
    }
}
