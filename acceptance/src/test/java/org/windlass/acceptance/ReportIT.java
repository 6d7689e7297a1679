package org.windlass.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Words;
import org.windlass.host.options.Spelling;

class ReportIT extends SmallSite {
    private Document report() throws IOException {
        return Jsoup.parse(folder.resolve("results/report.html"));
    }

    /** Each sheet's rows, by the title in its first. */
    private Map<String, List<Row>> workbook() throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("results/tables.xlsx").toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                assertThat(sheet.getName()).hasSizeLessThanOrEqualTo(31).doesNotContainPattern("[\\\\/?*\\[\\]:']");
                List<Row> rows = sheet.read();
                sheets.put(rows.get(0).getCellText(0), rows);
            }
        }
        return sheets;
    }

    @Test
    void theFirstPageAnswersAndOnlyTheChaptersThatApplyFollow() throws IOException {
        Product.Outcome run = run("losses=[{name: Cables, category: electrical, percent: 2}]");

        Document report = report();

        assertThat(report.select(".figures dd").first().ownText())
                .isEqualTo(Words.fixed(run.number("/energy/p50_gwh"), 2));
        assertThat(report.select("body > figure circle title").eachText()).contains("A", "B");
        assertThat(report.select("body > .warnings").text()).contains("no long-term reference");
        assertThat(report.select("h4").eachText())
                .contains(
                        "M1: Wind rose at 80 m",
                        "M1: Distribution of speed at 80 m",
                        "Wake loss by direction",
                        "The waterfall",
                        "The exceedance curve")
                .doesNotContain("Terrain");
        assertThat(report.select("nav a").eachText())
                .doesNotContain("Actual production")
                .endsWith("Assumptions", "Methods and sources", "Provenance");
        assertThat(report.select("tr").eachText())
                .anyMatch(row -> row.startsWith("Cables Electrical 2.00"))
                .anyMatch(row -> row.matches("Measurement Rule .* 3\\.0 .*"))
                .anyMatch(row -> row.matches("wake park2 .*Rathmann.*"))
                .noneMatch(row -> row.startsWith("mcp "));
        assertThat(report.select("li").text()).contains("energy.hours_per_year is 8766 by default");
    }

    @Test
    void aProjectWithoutALayoutReportsItsWind() throws IOException {
        assertThat(run("layout=", "turbine_types=[]").json().get("energy").isNull())
                .isTrue();
        assertThat(report().select("h4").eachText())
                .contains("M1: Wind rose at 80 m")
                .doesNotContain("The waterfall");
        assertThat(report().select("nav a").eachText()).doesNotContain("Turbines", "From gross energy to P50");
    }

    @Test
    void everyTableIsInTheWorkbookWithRealNumbersAndAsCsv() throws IOException {
        Product.Outcome run = run();
        List<String> titles = report().select("details:has(table) > summary").eachText();

        Map<String, List<Row>> sheets = workbook();

        assertThat(sheets.keySet().stream().skip(1)).containsExactlyElementsOf(titles);
        assertThat(folder.resolve("results/tables").toFile().list()).hasSameSizeAs(titles);
        assertThat(sheets.get("Turbines")
                        .get(3)
                        .getCellAsNumber(9)
                        .orElseThrow()
                        .doubleValue())
                .isCloseTo(run.number("/turbines/1/p50_gwh"), within(1e-6));
        assertThat(Double.parseDouble(Files.readAllLines(folder.resolve("results/tables/turbines.csv"))
                        .get(2)
                        .split(",", -1)[9]))
                .isCloseTo(run.number("/turbines/1/p50_gwh"), within(1e-5));
        assertThat(sheets.get("Losses").get(2).getCellAsNumber(4).orElseThrow().doubleValue())
                .isCloseTo(run.number("/energy/gross_gwh"), within(1e-6));
    }

    @Test
    void theLayoutGoesOutAsGeoJsonAndKmlThatReadBackAsIt() throws IOException {
        write("layout.csv", LAYOUT + "A <&> \\ 風,500000,6000000,80,T\nB,500450,6000000,90,T\n");
        write("project.yaml", PROJECT.replace("[0, 0]", "[500000, 6000100]") + "crs: EPSG:32632\n");
        double p50Gwh = run().number("/turbines/0/p50_gwh");

        JsonNode first = Product.parse(Files.readString(folder.resolve("results/layout.geojson")))
                .at("/features/0");

        // The zone's central meridian.
        assertThat(first.at("/geometry/coordinates/0").doubleValue()).isEqualTo(9);
        assertThat(first.at("/properties/p50_gwh").doubleValue()).isCloseTo(p50Gwh, within(1e-6));
        for (String format : List.of("geojson", "kml")) {
            Product.Outcome again = Product.run(folder, folder.resolve(format), "layout=results/layout." + format);
            assertThat(again.json().at("/turbines/0/name").asText()).isEqualTo("A <&> \\ 風");
            assertThat(again.number("/turbines/0/p50_gwh")).isCloseTo(p50Gwh, within(1e-5));
        }
    }

    @Test
    void aPluginsOwnTableAndChartAppear() throws IOException {
        Path plugins = Strangers.install(
                "acme", Strangers.LOSS.formatted("toll", "0").replace("return new Loss.Shares", """
                findings.table(new Table("Tolls <paid>", "Gate", java.util.List.of(new Table.Heading("Fee", "kWh", 1)), java.util.List.of(new Table.Row("North", Column.of(7.25)))));
                for (Chart.Style style : Chart.Style.values()) {
                    findings.chart(new Chart("Tolls as " + style, new Chart.Axis("Distance", "km"), new Chart.Axis("Fee", "kWh"), java.util.List.of(
                            new Chart.Trace("One", style, Column.of(1, Double.NaN, 3)), new Chart.Trace("None", style, Column.of(Double.POSITIVE_INFINITY)))));
                }
                return new Loss.Shares"""), folder);

        Product.windlass("run", folder, "--json", "--plugins", plugins, "--set=losses=[toll]")
                .json();

        Element chapter = report().selectFirst("section:has(h2:contains(From gross energy))");
        assertThat(chapter.select("h4, summary").eachText()).contains("Tolls <paid>", "Tolls as LINE", "Tolls as BARS");
        assertThat(chapter.select("svg text").eachText()).contains("Distance (km)", "Fee (kWh)");
        assertThat(chapter.html()).doesNotContain("NaN", "Infinity");
        assertThat(workbook().get("Tolls <paid>").get(2).getCellAsNumber(1).orElseThrow())
                .isEqualByComparingTo("7.25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../</title><script>%s{{name}}$1", "=HYPERLINK(\"a\",'b')", "@風/車\\ ريح;_x0041_"})
    void usersTextStaysText(String name) throws IOException {
        String cell = '"' + name.replace("\"", "\"\"") + '"';
        write("layout.csv", LAYOUT + cell + ",0,0,80,T\nB,450,0,80,T\n");
        String quoted = Spelling.yaml(name);

        Product.Outcome run = Product.windlass(
                "run",
                folder,
                "--set=name=\"\\e[2J\"",
                "--set=masts.0.name=" + quoted,
                "--set=probes.0.name=" + quoted,
                "--set=losses=[{name: " + quoted + ", category: other, percent: 1}]");

        assertThat(run.out()).contains(name, "\\u001b[2J").doesNotContain("\u001b");
        assertThat(report().select("script")).isEmpty();
        assertThat(report().select("td").eachText()).filteredOn(name::equals).hasSizeGreaterThanOrEqualTo(3);
        assertThat(workbook().get("Turbines").get(2).getCell(0))
                .satisfies(
                        first -> assertThat(first.getType()).isEqualTo(CellType.STRING),
                        first -> assertThat(first.getText().replace("_x005F_", "_"))
                                .isEqualTo(name));
        assertThat(Files.readAllLines(folder.resolve("results/tables/turbines.csv"))
                        .get(1))
                .startsWith(name.startsWith(".") ? name : "\"'" + cell.substring(1));
        assertThat(folder.resolve("results/series").toFile().list()).hasSize(1);
        assertThat(folder.resolve("results/tables").toFile().list())
                .allMatch(file -> file.matches("[\\p{L}\\p{N}-]+\\.csv"));
    }

    @Test
    void aThousandTurbinesStaySmallAndTheirTablesFolded() throws IOException {
        write(
                "layout.csv",
                IntStream.range(0, 1000)
                        .mapToObj(i -> "T" + i + "," + 600 * (i % 40) + "," + 600 * (i / 40) + ",80,T\n")
                        .collect(joining("", LAYOUT, "")));

        run(READY).json();

        assertThat(Files.size(folder.resolve("results/report.html"))).isLessThan(1_000_000);
        assertThat(report().select("details[open] tr")).hasSizeLessThan(200);
        assertThat(report().select("svg text")).hasSizeLessThan(400);
    }
}
