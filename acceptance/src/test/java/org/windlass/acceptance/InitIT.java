package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitIT {
    @TempDir
    Path folder;

    private void copy(String... files) throws IOException {
        for (String name : files) {
            Path source = Product.data("data/" + name);
            try (Stream<Path> all = Files.walk(source)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    Files.copy(file, folder.resolve(file.getFileName()));
                }
            }
        }
    }

    private String init() throws IOException {
        Product.Outcome init = Product.windlass("init", folder);
        assertThat(init.code()).as(init.err()).isZero();
        return Files.readString(folder.resolve("project.yaml"));
    }

    private Product.Outcome run(String... overrides) {
        return Product.run(folder, folder.resolve("results"), overrides);
    }

    private static List<String> keysToFillIn(String project) {
        return project.lines()
                .filter(line -> line.contains("# FILL IN:"))
                .map(line -> line.strip().split(":", -1)[0])
                .toList();
    }

    @Test
    void brightwindRunsOnceTheLidarHasAPlaceAndAClock() throws IOException {
        copy("formats/brightwind");
        String project = init();

        assertThat(keysToFillIn(project)).containsExactly("position", "time_zone");
        assertThat(project)
                .contains(
                        "description: demo_data_iea43_wra_data_model.json # GUESS",
                        "cleaning_log: [demo_cleaning_file.csv",
                        "demo_data2.csv: It repeats");
        run().assertRefused("has no position");
        Product.Outcome run = run("masts.1.position=[690000, 5900000]", "masts.1.time_zone=UTC");
        // The log's hour and a half of installation holds three records.
        assertThat(run.row(
                                "Demo Mast: What cleaning left out, step by step",
                                "Spd80mN (m/s): cleaning log, Installation")
                        .get(0))
                .isEqualTo(3);
        assertThat(run.number("/probes/0/height_m")).isEqualTo(80);
    }

    /** Before October 2001 the vanes stood at 1 to 5° for long spells. */
    @Test
    void mtTomRunsOnceItHasAClockAndItsStuckVanesAreFound() throws IOException {
        copy("masts/mt-tom");

        assertThat(keysToFillIn(init())).containsExactly("time_zone");
        run().assertRefused("time_zone");
        Product.Outcome run = run("masts.0.time_zone=-05:00");
        assertThat(run.err())
                .containsPattern("stuck leaves out \\d+ records of Dir24")
                .containsPattern("stuck leaves out \\d+ records of Dir37");
        // As read, over half of the directions are in the northern sector.
        assertThat(run.number("/masts/0/rose/0/frequency_percent")).isLessThan(20);
    }

    @Test
    void aWholeSiteNeedsOnlyWhatNoFileHolds() throws IOException {
        copy(
                "masts/risoe/risoe_1998-1999.csv.gz",
                "farms/horns-rev-era5/1997-1999.nc",
                "farms/horns-rev-era5/2000-2002.nc",
                "formats/turbines-breeze/Vestas_V90_2.0MW.wtg",
                "formats/turbines-breeze/Vestas_V52_850kW.wtg");
        Files.writeString(
                folder.resolve("farm.csv"),
                "name;lat;lon;type;hub height\nA;55,70;12,09;V90;80\nB;55,71;12,09;V90;80\n");
        String project = init();

        assertThat(keysToFillIn(project)).containsExactly("position", "time_zone");
        assertThat(project)
                .contains(
                        "crs: EPSG:32633",
                        "name: reference\n",
                        "The first turbine is at [3171",
                        "data: [\"1997-1999.nc\", \"2000-2002.nc\"]",
                        "data: Vestas_V90_2.0MW.wtg");
        JsonNode results = run(
                        "masts.0.position=[317000, 6176000]",
                        "masts.0.time_zone=UTC",
                        "references.0.grid={latitude_deg: 55.5, longitude_deg: 8}")
                .json();
        assertThat(results.at("/masts/0/reference").isTextual()).isTrue();
        assertThat(results.get("findings").toString()).containsPattern("a place 25\\d km from the first mast");
        assertThat(results.at("/energy/rated_mw").doubleValue()).isEqualTo(4);
    }

    @Test
    void dailyFilesAreOneMastAndAnotherMastsFileIsNot() throws IOException {
        for (int day = 1; day <= 5; day++) {
            Files.writeString(
                    folder.resolve("north_2023-01-0" + day + ".csv"),
                    SmallSite.wind("2023-01-0" + day, 24, day).replace("ws,wd", "WS80,WD78"));
        }
        Files.writeString(
                folder.resolve("south.csv"),
                SmallSite.wind("2023-01-01", 100, 9).replace("ws,wd", "WS80,WD78"));

        assertThat(init())
                .contains(
                        "name: north\n",
                        "data: \"north*.csv\"",
                        "name: south\n",
                        "{column: WS80, measures: speed, height_m: 80} # GUESS");
    }

    @Test
    void recordsThatWereDisabledInWindproAreNamed() throws IOException {
        Path file = folder.resolve("meteo.txt");
        String export = """
        TimeStamp\tMeanWindSpeedUID_80.0m\tSampleStatus_80.0m\tDataStatus_MeanWindSpeedUID_80.0m
        2024-01-01 00:00\t5\t0\t0
        2024-01-01 00:10\t1\t0\t%d
        2024-01-01 00:20\t8\t0\t0
        """;
        Files.writeString(file, export.formatted(0));
        assertThat(Product.windlass("inspect", file).err()).doesNotContain("windPRO");

        Files.writeString(file, export.formatted(1));
        assertThat(Product.windlass("inspect", file).err())
                .contains("other than 0 in DataStatus_MeanWindSpeedUID_80.0m, as");
        init();
        assertThat(run("masts.0.time_zone=UTC").err()).contains("disabled in windPRO");
    }

    @Test
    void anAmbiguousDateIsLeftToTheUser() throws IOException {
        Files.writeString(
                folder.resolve("m.csv"),
                "time_utc,speed_80m\n01/02/2024 00:00,5\n01/02/2024 01:00,6\n01/02/2024 02:00,8\n");

        assertThat(keysToFillIn(init())).containsExactly("date_order");
        run().assertRefused("date_order");
        assertThat(run("masts.0.date_order=day-first").number("/probes/0/mean_speed_ms"))
                .isCloseTo(19.0 / 3, within(1e-9));
    }

    @Test
    void usersTextStaysText() throws IOException {
        String column = "ws 80m: {a, \"b\"} # c";
        Files.writeString(
                folder.resolve("- [x] #1\nlayout: y.csv"),
                SmallSite.wind("2023-01-01", 50, 1)
                        .replace("time,ws,wd", "time_utc,\"" + column.replace("\"", "\"\"") + "\",=wd 78m"));
        Files.writeString(folder.resolve("notes\nprobes: 1"), "nothing");
        init();

        assertThat(run("masts.0.exclude={sensors: '=*', period: {until: 2023-01-02}, reason: '@x, y'}")
                        .json()
                        .at("/provenance/options")
                        .findValuesAsText("value"))
                .contains(column);
        try (Stream<Path> flags = Files.list(folder.resolve("results/flags"))) {
            assertThat(flags.findFirst().orElseThrow())
                    .content()
                    .contains("\n'=wd 78m,2023-01-01T00:00:00Z,2023-01-02T00:00:00Z,\"excluded, @x, y\"\n");
        }
    }

    @Test
    void nothingIsOverwrittenAndAFolderWithoutWindIsNamed() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "nothing");
        Product.windlass("init", folder).assertRefused("no series of wind", "notes.txt");

        Files.writeString(folder.resolve("project.yaml"), "mine");
        Product.windlass("init", folder).assertRefused("already", "--print");
        assertThat(folder.resolve("project.yaml")).hasContent("mine");
    }

    @Test
    void anAtlasAloneIsTheMastAndBesideAMastItIsAComparison() throws IOException {
        copy("farms/la-haute-borne/gwa3_gwc_j9mubhkw.lib");
        assertThat(init())
                .containsPattern("(?s)masts:.*data: gwa3_gwc_j9mubhkw.lib")
                .doesNotContain("\ncomparisons:");

        Files.delete(folder.resolve("project.yaml"));
        copy("masts/hovsore/hoevsoere_40.tab");
        assertThat(init()).containsPattern("(?s)\ncomparisons:.*data: gwa3_gwc_j9mubhkw.lib");
    }

    @Test
    void mapsBecomeTheTerrain() throws IOException {
        copy("masts/hovsore/hoevsoere_40.tab", "terrain/hovsore/elev.tif", "terrain/hovsore/rough.tif");

        assertThat(init()).contains("elevation: [elev.tif]", "roughness: [rough.tif]");
        assertThat(run(
                                "crs=EPSG:3035",
                                "masts.0.position=[4206872, 3705648]",
                                "probes=[{name: P, position: [4206872, 3705648], height_m: 100}]")
                        .number("/probes/0/mean_speed_ms"))
                .isCloseTo(9.241, withinPercentage(4));
    }

    @Test
    void landCoverIsKnownByItsNameAndWaspsResultsAreNoTerrain() throws IOException {
        copy(
                "masts/hovsore/hoevsoere_40.tab",
                "terrain/aachen-landcover/clc-aachen_clipped.tif",
                "terrain/parque-ficticio/grids/Ridge area   Sector 1   Height 30m   Orographic turn.grd");

        assertThat(init())
                .contains("land_cover: {legend: corine, data: [", "speed-up-grids")
                .doesNotContain("elevation: [");
    }

    @Test
    void notEveryMapInAFolderOfTerrainIsTheElevation() throws IOException {
        copy("masts/hovsore/hoevsoere_40.tab");
        Path terrain = Files.createDirectory(folder.resolve("terrain"));
        Files.writeString(terrain.resolve("canopy_height.asc"), HillSite.grid(500, (x, y) -> 20));
        Files.writeString(terrain.resolve("tile.asc"), HillSite.grid(500, HillSite::hillM));

        assertThat(init()).contains("elevation: [terrain/tile.asc]");
    }
}
