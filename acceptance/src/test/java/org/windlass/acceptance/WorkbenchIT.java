package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The workbench's routes, without a browser. */
class WorkbenchIT extends SmallSite {
    private static final String SAVE = "{'kind': 'Command', 'verb': 'save'}";
    private static final String RUN = "{'kind': 'Command', 'verb': 'run'}";

    private static String place(String name, double xM, double hubHeightM) {
        return "{'kind': 'Place', 'name': '" + name + "', 'x_m': " + xM + ", 'y_m': 0, 'type': 'T', 'hub_height_m': "
                + hubHeightM + "}";
    }

    @Test
    void itRefusesAllButItsOwnPage() throws IOException, InterruptedException {
        try (Served served = new Served(folder)) {
            String root = served.link.getPath();
            String own = served.headers();
            String run = "{\"revision\": 0, \"action\": " + RUN.replace('\'', '"') + "}";

            assertThat(served.link.getHost()).isEqualTo("127.0.0.1");
            assertThat(served.send("GET", root, own, ""))
                    .startsWith("HTTP/1.1 200")
                    .contains("default-src 'none'");
            for (String path :
                    List.of("/", "/state?seen=-1&scene=0", "/" + "0".repeat(32) + "/", root.substring(0, 32) + "/")) {
                assertThat(served.send("GET", path, own, "")).startsWith("HTTP/1.1 403");
            }
            assertThat(served.send("POST", "/action", own, run)).startsWith("HTTP/1.1 403");
            for (String other : List.of(
                    own.replace("Origin: http://127.0.0.1", "Origin: http://example.invalid"),
                    own.replaceFirst("Origin: \\S+", "Origin: null"),
                    own.replace("127.0.0.1", "example.invalid"))) {
                assertThat(served.send("POST", root + "action", other, run)).startsWith("HTTP/1.1 403");
            }
            for (String path : List.of(
                    "../project.yaml",
                    "%2e%2e%2fproject.yaml",
                    "mast.csv",
                    folder.resolve("mast.csv").toString(),
                    "Routes.class",
                    "report.html/../mast.csv")) {
                assertThat(served.send("GET", root + path, own, "")).startsWith("HTTP/1.1 404");
            }
            assertThat(served.send("POST", root + "action", own.replace("application/json", "text/plain"), run))
                    .startsWith("HTTP/1.1 415");
            assertThat(served.send("POST", root + "action", own, run + " ".repeat(66_000)))
                    .startsWith("HTTP/1.1 413");
            assertThat(served.send("GET", root + "x".repeat(5000), own, "")).startsWith("HTTP/1.1 414");
            assertThat(served.send("POST", root + "action", own, "{\"revision\": 0, \"action\": {\"kind\": \"Fill\"}}"))
                    .startsWith("HTTP/1.1 400");
            for (String map :
                    List.of("../hill.asc", folder.resolveSibling("hill.asc").toString())) {
                assertThat(served.act("{'kind': 'Fill', 'path': ['terrain', 'elevation'], 'value': '" + map + "'}"))
                        .contains("outside the project's folder");
            }
            assertThat(served.act("{'kind': 'Fill', 'path': ['layout'], 'value': 'other.csv'}"))
                    .contains("no such field");
            assertThat(served.state().get("saved").asBoolean()).isTrue();
            assertThat(folder.resolve("results")).doesNotExist();
        }
    }

    @Test
    void turbinesAreAddedChangedAndRemovedInTheProjectFileAlone() throws IOException, InterruptedException {
        String layout = Files.readString(folder.resolve("layout.csv"));
        try (Served served = new Served(folder)) {
            served.state();
            double estimateGwh = served.post("estimate", 0, place("B", 300, 100))
                    .get("p50_gwh")
                    .doubleValue();
            assertThat(served.act(place("B", 300, 100))).isEmpty();
            assertThat(served.state().at("/appraisal/p50_gwh").doubleValue()).isEqualTo(estimateGwh);

            assertThat(served.act(place("", 310, 80))).contains("would collide");
            assertThat(served.act(place("A", 0, 30))).contains("hub height of 30 m");
            for (String action : List.of(
                    place("", 900, 80),
                    place("", 1400, 90),
                    "{'kind': 'RemoveTurbine', 'name': 'T1'}",
                    "{'kind': 'RemoveTurbine', 'name': 'A'}",
                    SAVE)) {
                assertThat(served.act(action)).isEmpty();
            }
            assertThat(served.post("action", 0, place("B", 500, 80))
                            .get("refusal")
                            .asText())
                    .contains("has changed since");
        }

        assertThat(Files.readString(folder.resolve("project.yaml"))).isEqualTo(PROJECT + """

                layout_changes:
                  - {name: B, position: [300, 0], hub_height_m: 100}
                  - {name: T2, position: [1400, 0], turbine_type: T, hub_height_m: 90}
                  - {name: A, removed: true}
                """);
        assertThat(Files.readString(folder.resolve("layout.csv"))).isEqualTo(layout);
        double changedGwh = run().number("/energy/p50_gwh");
        write("layout.csv", LAYOUT + "B,300,0,100,T\nT2,1400,0,90,T\n");
        assertThat(changedGwh).isEqualTo(run("layout_changes=").number("/energy/p50_gwh"));
        run().assertRefused("The layout has no turbine \"A\"");
    }

    @Test
    void anOutsideEditIsFollowedOrElseNeverOverwritten() throws IOException, InterruptedException {
        try (Served served = new Served(folder)) {
            write("project.yaml", PROJECT + "name: Outside\n");
            assertThat(served.state().get("name").asText()).isEqualTo("Outside");

            served.act("{'kind': 'Fill', 'path': ['quality', '3', 'run'], 'value': '9'}");
            write("project.yaml", PROJECT + "name: Again\n");
            assertThat(served.state().get("changed_outside").asBoolean()).isTrue();
            assertThat(served.state().get("text").asText()).contains("icing, {method: stuck, run: 9}, dead-cup");
            assertThat(served.act(SAVE)).contains("not overwritten");
            served.act(RUN);
            assertThat(served.state().at("/run/message").asText()).contains("no file was written");
            served.act("{'kind': 'Command', 'verb': 'reload'}");
            assertThat(served.state().get("text").asText())
                    .isEqualTo(Files.readString(folder.resolve("project.yaml")))
                    .endsWith("Again\n");

            write("project.yaml", "format: [");
            assertThat(served.state().at("/problems/0").asText()).contains("not valid YAML");
        }
    }

    @Test
    void aRunTakesUpAChangedDataFile() throws IOException, InterruptedException {
        try (Served served = new Served(folder)) {
            served.state();
            write("layout.csv", LAYOUT + "Z,0,0,80,T\n");

            served.act(RUN);

            assertThat(served.state().get("turbines")).hasSize(1);
            assertThat(served.state().at("/appraisal/p50_gwh").doubleValue())
                    .isEqualTo(run().number("/energy/p50_gwh"));
        }
    }

    @Test
    void optionsGoOnlyWithTheirMethod() throws IOException, InterruptedException {
        write("project.yaml", PROJECT.replace("decay: 0.09", "decay: 0.05"));
        try (Served served = new Served(folder)) {
            served.act("{'kind': 'Fill', 'path': ['wake'], 'value': ''}");
            assertThat(served.state().get("text").asText()).endsWith("wake: {decay: 0.05}\n");

            served.act("{'kind': 'Fill', 'path': ['wake'], 'value': 'turbopark'}");
            assertThat(served.state().get("text").asText()).endsWith("wake: {method: turbopark}\n");
        }
    }

    @Test
    void aRunIsCancelled() throws IOException, InterruptedException {
        // The loss holds the run, and it alone, until the test lets it go.
        Path plugins = Strangers.install(
                "acme", Strangers.LOSS.formatted("toll", "held()").replace("public String id", """
                static double held() {
                    while (System.getProperty("toll.held") != null) {
                        java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
                    }
                    return 0;
                }
                public String id"""), folder);
        write("project.yaml", PROJECT + "losses: [toll]\n");
        try (Served served = new Served(folder, "--plugins", plugins)) {
            served.state();
            System.setProperty("toll.held", "");
            served.post("action", 0, RUN);
            served.post("action", 0, "{'kind': 'Command', 'verb': 'cancel'}");
            System.clearProperty("toll.held");

            assertThat(served.state().at("/run/message").asText()).isEqualTo("The run was cancelled.");
            assertThat(folder.resolve("results")).doesNotExist();
        }
    }

    @Test
    void anExclusionIsWrittenOnTheMastsClockAndShowsAmongTheFlags() throws IOException, InterruptedException {
        write("project.yaml", PROJECT.replace("UTC", "'+02:00'"));
        long fromS = Instant.parse("2023-03-01T10:20:00Z").getEpochSecond();
        try (Served served = new Served(folder)) {
            served.act("{'kind': 'Exclude', 'mast': 'M1', 'sensor': 'ws', 'from_s': " + fromS + ", 'until_s': "
                    + (fromS + 3600) + ", 'reason': 'Ice'}");

            assertThat(served.state().get("text").asText())
                    .contains("{from: \"2023-03-01 12:00\", until: \"2023-03-01 14:00\"}");
            String answer = served.send(
                    "GET",
                    served.link.getPath() + "series?mast=M1&sensor=ws&from=" + (fromS - 5000) + "&until="
                            + (fromS + 8000),
                    served.headers(),
                    "");
            assertThat(Product.parse(answer.substring(answer.indexOf("\r\n\r\n")))
                            .get("reasons")
                            .valueStream()
                            .map(JsonNode::asText))
                    .containsExactly("", "excluded, Ice", "excluded, Ice", "");
            served.act("{'kind': 'Include', 'mast': 'M1', 'exclusion': 0}");
            assertThat(served.state().get("saved").asBoolean()).isTrue();
        }
    }
}
