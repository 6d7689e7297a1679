package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Configurable;
import org.windlass.api.Location;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.Node;
import org.windlass.host.plugin.ExtensionPoints;
import org.windlass.io.tree.Yaml;

/** The projects that new-plugin writes, used as the comments of their classes tell. */
class NewPluginIT extends SmallSite {
    /** Ids whose plain class names are taken, or cannot be used, with a point for each. */
    private static final Map<String, String> AWKWARD =
            Map.of("column", "mcp", "3d", "flow", "example", "exporter", "abstract-toll", "loss", "cone", "wake");

    private static final Pattern BLOCK = Pattern.compile("<pre>\n(.*?) \\* </pre>", Pattern.DOTALL);
    private static final Pattern SAMPLE_NAME = Pattern.compile("\\w+\\.txt");

    /** The method's file, by its id. */
    private static final Map<String, Path> SOURCES = new HashMap<>();

    @TempDir
    static Path shared;

    private static Path plugins;

    /** One compiler serves all, for speed. The test with Maven covers the annotation processor and the manifest. */
    @BeforeAll
    static void buildAPluginForEachPoint() throws IOException {
        Map<String, String> points = new HashMap<>(AWKWARD);
        ExtensionPoints.names().forEach(point -> points.put(id(point), point));
        for (Map.Entry<String, String> plugin : points.entrySet()) {
            Path project = shared.resolve(plugin.getKey());
            Product.Outcome made = newPlugin(project, plugin.getValue(), plugin.getKey());
            assertThat(made.code()).as(made.err()).isZero();
            SOURCES.put(
                    plugin.getKey(),
                    files(project.resolve("src/main/java/com/example"), ".*").get(0));
        }
        Path classes = Files.createDirectory(shared.resolve("classes"));
        String classPath = Stream.concat(
                        Stream.of(shared.resolve(id("mcp")).resolve("sdk/windlass-api.jar")),
                        files(Product.DIST.resolve("lib"), "(pf4j|jspecify)-.*").stream())
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes.toString()));
        SOURCES.values().forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(code).as("%s", errors).isZero();

        plugins = Files.createDirectory(shared.resolve("plugins"));
        for (String id : SOURCES.keySet()) {
            String name = SOURCES.get(id).getFileName().toString().replace(".java", "");
            Path own = shared.resolve(id).resolve("classes");
            Path inPackage = Files.createDirectories(own.resolve("com/example"));
            for (Path file : files(classes.resolve("com/example"), name + "[.$].*")) {
                Files.copy(file, inPackage.resolve(file.getFileName()));
            }
            Files.writeString(
                    Files.createDirectory(own.resolve("META-INF")).resolve("extensions.idx"), "com.example." + name);
            Strangers.pack(plugins.resolve(id + ".jar"), id, own, Map.of());
        }
    }

    @Test
    void everyMethodIsListedAndEveryOneWithOptionsIsInTheSchema() {
        Product.Outcome methods = Product.windlass("methods", "--plugins", plugins);
        JsonNode schema = Product.windlass("schema", "--plugins", plugins).json();

        assertThat(methods.err()).isEmpty();
        SOURCES.keySet().forEach(id -> assertThat(methods.out()).contains("  " + id + " (" + id + ")"));
        for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
            if (Configurable.class.isAssignableFrom(point.type())) {
                assertThat(schema.at("/definitions/" + point.name() + ".options." + id(point.name()) + "/properties"))
                        .as(point.name())
                        .isNotEmpty();
            }
        }
    }

    @Test
    void oneProjectUsesThemAll() throws IOException {
        // The template of a flow model refuses an atlas, which therefore has a project of its own.
        List<String> points = ExtensionPoints.names().stream()
                .filter(point -> !point.equals("atlas-reader"))
                .toList();
        writeProject("""
                format: 1
                layout_changes: [{name: Astray, position: [600, 1000], turbine_type: T, hub_height_m: 100}]
                references:
                  - name: R
                    data: reference.csv
                    time_zone: UTC
                    sensors:
                      - {column: ws, measures: speed, height_m: 80}
                      - {column: wd, measures: direction, height_m: 80}
                      - {column: t, measures: temperature, height_m: 80, unit: C}
                """, points);
        // The sample has three records, and an assessment needs more.
        String header = blocks("series-reader").get(1).lines().limit(2).collect(joining("\n"));
        write("series.txt", wind("2023-01-01", 8760, 1).replace("time,ws,wd", header));
        List<String> reference = wind("2023-01-01", 8760, 1).lines().toList();
        write(
                "reference.csv",
                IntStream.range(1, reference.size())
                        .mapToObj(row -> reference.get(row) + "," + (-14 + Math.abs(row % 48 - 24)))
                        .collect(joining("\n", "time,ws,wd,t\n", "\n")));
        write("cover.asc", "ncols 2\nnrows 2\nxllcorner -2000\nyllcorner -2000\ncellsize 2000\n1 2\n3 4\n");

        JsonNode results = runWithPlugins("masts[0].turbulence_intensity=0.1").json();

        assertRecorded(points);
        JsonNode turbine = results.at("/turbines/2");
        assertThat(turbine.get("x_m").doubleValue()).isCloseTo(900, within(1e-6));
        assertThat(turbine.get("elevation_m").doubleValue()).isCloseTo(39, within(0.1));
        // The standard atmosphere at 139 m, from 9 °C at sea level.
        assertThat(turbine.get("air_density_kg_m3").doubleValue()).isCloseTo(1.2341, within(1e-4));
        assertThat(Product.item(results.get("losses"), "category", "environmental")
                        .get("percent")
                        .doubleValue())
                .isBetween(10.0, 25.0);
        assertThat(Product.item(results.get("uncertainty"), "source", id("uncertainty"))
                        .get("percent")
                        .doubleValue())
                .isPositive();
        assertThat(results.get("findings").findValuesAsText("message"))
                .anyMatch(said -> said.contains("latitude 53.500°, longitude 9.250°"))
                .anyMatch(said -> said.startsWith("M2: The rule acme-quality leaves out"))
                .anyMatch(said -> said.equals("M2: The site has 1.030 times the reference's speed."))
                .anyMatch(said -> said.startsWith("Trees and obstacles are left out"))
                .anyMatch(said -> said.contains("Astray") && said.contains("boundary"));
        assertThat(results.get("tables").findValuesAsText("title"))
                .contains("places.txt against M1 at 80 m, by sector", "Effective turbulence intensity");
        assertThat(folder.resolve("results").resolve(id("exporter")).resolve("turbines.csv"))
                .content()
                .startsWith("turbine,p50_mwh\n\"A\",");
    }

    @Test
    void anAtlasStandsInForAMast() throws IOException {
        writeProject("""
                format: 1
                terrain: {roughness: 0.03}
                probes: [{name: P, position: [0, 0], height_m: 100}]
                exports: []
                """, List.of("atlas-reader"));

        Product.Outcome run = runWithPlugins();

        // 0.4 × 7.5 Γ(1 + 1/2.2) + 0.6 × 8.8 Γ(1 + 1/2.3).
        assertThat(run.number("/probes/0/mean_speed_ms")).isCloseTo(7.3345, within(0.01));
        assertRecorded(List.of("atlas-reader"));
    }

    @Test
    void theSolverCombinesTheFourPartsOfAWakeAsTheirFormulasSay() throws IOException {
        writeProject("""
                format: 1
                masts: [{name: C, position: [0, 0], data: climate.csv, height_m: 80}]
                turbine_types: [{name: T, data: curve.csv, rotor_diameter_m: 90}]
                layout: layout.csv
                flow_cases: [{speed_ms: 8, direction_deg: 270}]
                exports: []
                """, List.of("wake", "superposition", "rotor-average", "blockage"));
        write("layout.csv", LAYOUT + "A,0,0,80,T\nB,450,0,80,T\nC,900,0,80,T\n");

        JsonNode speedsMs = runWithPlugins(STANDARD_AIR).json().at("/flow_cases/0/speeds_ms");

        double induction = (1 - Math.sqrt(1 - 0.8)) / 2;
        double wider = 1 / Math.sqrt(0.5 - 2 / (Math.PI * Math.PI));
        DoubleBinaryOperator wakeMs = (speedMs, downwindM) -> {
            double narrowing = 45 / (45 + 0.06 * downwindM);
            double onTheRing = (1 + Math.cos(Math.PI * narrowing / wider / Math.sqrt(2))) / 2;
            return speedMs * 2 * induction * narrowing * narrowing * onTheRing;
        };
        double sourceMs = 8 * 1.2 * induction / 2;
        double firstMs = 8 - sourceMs / (10 * 10) - sourceMs / (20 * 20);
        double secondMs = 8 - sourceMs / (10 * 10) - wakeMs.applyAsDouble(firstMs, 450);
        double thirdMs = 8
                - Math.pow(
                        Math.pow(wakeMs.applyAsDouble(firstMs, 900), 1.5)
                                + Math.pow(wakeMs.applyAsDouble(secondMs, 450), 1.5),
                        1 / 1.5);
        assertThat(speedsMs.valueStream().mapToDouble(JsonNode::doubleValue).toArray())
                .containsExactly(new double[] {firstMs, secondMs, thirdMs}, within(1e-4));
    }

    @Test
    void mavenBuildsAProjectInAFolderWithASpace() throws IOException, InterruptedException {
        Path project = folder.resolve("my plugin");
        assertThat(newPlugin(project, "profile", "test").out()).contains("mvn verify");
        ProcessBuilder maven = new ProcessBuilder(OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn", "-B", "-q", "verify")
                .directory(project.toFile());
        maven.environment().merge("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1", (given, more) -> given + " " + more);

        Product.Outcome build = Product.outcomeOf(maven, folder);

        assertThat(build.code()).as(build.out() + build.err()).isZero();
        assertThat(project.resolve("target/surefire-reports/com.example.MyTestTest.txt"))
                .content()
                .containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0, Skipped: 0");
        Product.Outcome run = Product.windlass(
                "run",
                folder,
                "--json",
                "--plugins",
                project.resolve("target"),
                "--set=" + READY,
                "--set=profile={method: test, roughness_m: 0.8}",
                "--set=probes=[{name: Low, position: [0, 0], height_m: 80}, {name: High, position: [0, 0], height_m: 160}]");
        assertThat(run.number("/probes/1/mean_speed_ms") / run.number("/probes/0/mean_speed_ms"))
                .isCloseTo(Math.log(200) / Math.log(100), within(1e-4));
        assertThat(Product.item(run.json().at("/provenance/plugins"), "id", "test")
                        .get("version")
                        .asText())
                .isEqualTo("0.1.0");
    }

    @Test
    void anAwkwardIdGetsAClassNameThatWorks() {
        assertThat(Stream.of("column", "3d", "abstract-toll")
                        .map(id -> SOURCES.get(id).getFileName().toString()))
                .containsExactly("MyColumn.java", "My3d.java", "MyAbstractToll.java");
    }

    @Test
    void anUnknownPointIsRefused() {
        newPlugin(folder.resolve("new"), "wakes", "acme").assertRefused("--point", "\"wakes\"", "rotor-average");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Acme", "two words", "acme-", "a--b", "a/b", "a$1", "größe"})
    void aBadIdIsRefused(String id) {
        newPlugin(folder.resolve("new"), "wake", id).assertRefused("--id", "cannot be an id");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"park2", "windlass-wakes"})
    void anIdOfAMethodOrAPluginIsRefused(String id) {
        newPlugin(folder.resolve("new"), "wake", id).assertRefused("windlass-wakes already has the id " + id);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void whatIsNoEmptyFolderIsLeftAsItIs() throws IOException {
        List<Path> before = files(folder, ".*");

        newPlugin(folder, "wake", "acme").assertRefused("not an empty folder");
        newPlugin(folder.resolve("curve.csv"), "wake", "acme").assertRefused("not an empty folder");

        assertThat(files(folder, ".*")).isEqualTo(before);
        assertThat(folder.resolve("curve.csv")).hasContent(CURVE);
    }

    private static String id(String point) {
        return "acme-" + point;
    }

    private static Product.Outcome newPlugin(Path project, String point, String id) {
        return Product.windlass("new-plugin", project, "--point", point, "--id", id);
    }

    private static List<Path> files(Path parent, String names) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.filter(file -> file.getFileName().toString().matches(names))
                    .sorted()
                    .toList();
        }
    }

    /** From the class's comment: the lines of a project file, and then a reader's sample. */
    private static List<String> blocks(String point) throws IOException {
        return BLOCK.matcher(Files.readString(SOURCES.get(id(point))))
                .results()
                .map(block -> block.group(1).replaceAll("(?m)^ \\* ?", ""))
                .toList();
    }

    /** Merges the lines of these points into a project, and writes the readers' samples under the names that they give. */
    private void writeProject(String start, List<String> points) throws IOException {
        JsonNode project = json(start);
        for (String point : points) {
            List<String> blocks = blocks(point);
            project = new ObjectMapper().readerForUpdating(project).readValue(json(blocks.get(0)));
            if (FormatReader.class.isAssignableFrom(type(point))) {
                write(
                        SAMPLE_NAME
                                .matcher(blocks.get(0))
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(),
                        blocks.get(1));
            }
        }
        write("project.yaml", project.toPrettyString());
    }

    private Product.Outcome runWithPlugins(String... overrides) {
        return Product.windlass(Stream.concat(
                        Stream.of("run", folder, "--json", "--no-cache", "--plugins", plugins),
                        Stream.of(overrides).map(override -> "--set=" + override))
                .toArray());
    }

    /** The plugins of these points took part, and no other of those that were loaded. */
    private void assertRecorded(List<String> points) throws IOException {
        JsonNode provenance = Product.parse(Files.readString(folder.resolve("results/results.json")))
                .get("provenance");
        List<String> rows =
                Jsoup.parse(folder.resolve("results/report.html")).select("tr").eachText();
        assertThat(provenance.get("plugins").findValuesAsText("id"))
                .filteredOn(SOURCES::containsKey)
                .containsExactlyInAnyOrderElementsOf(
                        points.stream().map(NewPluginIT::id).toList());
        for (String point : points) {
            assertThat(rows).as(point).anyMatch(row -> row.contains(id(point) + " 2.3.4"));
            JsonNode method = Product.item(provenance.get("methods"), "id", id(point));
            assertThat(rows)
                    .contains(point + " " + id(point) + " "
                            + method.get("description").asText());
        }
    }

    private static Class<?> type(String point) {
        return ExtensionPoints.named(point, new Location("", 0)).type();
    }

    private static JsonNode json(String yaml) {
        return json(Yaml.parse(yaml, line -> new Location("comment", line)));
    }

    private static JsonNode json(Node yaml) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (yaml instanceof Node.Mapping block) {
            ObjectNode object = nodes.objectNode();
            block.entries().forEach(entry -> object.set(entry.key(), json(entry.value())));
            return object;
        }
        return yaml instanceof Node.Sequence
                ? nodes.arrayNode()
                        .addAll(yaml.items().stream().map(NewPluginIT::json).toList())
                : nodes.textNode(yaml.text());
    }
}
