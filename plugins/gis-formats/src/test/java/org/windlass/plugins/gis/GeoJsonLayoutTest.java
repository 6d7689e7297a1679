package org.windlass.plugins.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.InputException;
import org.windlass.api.read.FormatReader.Match;
import org.windlass.api.read.LayoutReader.Layout;
import org.windlass.api.read.LayoutReader.Placement;
import org.windlass.api.site.Position;
import org.windlass.testkit.Mutations;
import org.windlass.testkit.RecordedFindings;
import org.windlass.testkit.TestFiles;

/** Also holds the rule for attributes, which all three formats share. */
class GeoJsonLayoutTest {
    private final GeoJsonLayout reader = new GeoJsonLayout();
    private final RecordedFindings findings = new RecordedFindings();

    private static String farm(String... properties) {
        return IntStream.range(0, properties.length)
                .mapToObj(i -> "{'type':'Feature','properties':{" + properties[i]
                        + "},'geometry':{'type':'Point','coordinates':[7.7" + i + ",55.5,80]}}")
                .collect(joining(",", "{'type':'FeatureCollection','features':[", "]}"))
                .replace('\'', '"');
    }

    private Layout read(String json) {
        return reader.read(TestFiles.of(json.replace('\'', '"')), findings);
    }

    @Test
    void readsDegreesUnlessToldOtherwise() {
        String json = farm("'id':1,'Name':'A','type':'V90'", "'id':2,'Name':'B','type':'Turbine'");
        Layout layout = read(json);

        assertThat(reader.recognise(TestFiles.of(json))).isEqualTo(Match.CERTAIN);
        assertThat(reader.recognise(TestFiles.of("{\"type\": \"mast\"}"))).isEqualTo(Match.NONE);
        assertThat(layout.crs()).isEqualTo("EPSG:4326");
        assertThat(layout.placements())
                .extracting("name", "position", "hubHeightM", "type")
                .containsExactly(
                        tuple("A", new Position(7.7, 55.5), null, "V90"),
                        tuple("B", new Position(7.71, 55.5), null, null));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void takesMetresOnlyWithTheirSystem() {
        String points = "'type':'MultiPoint','coordinates':[[500000,6000000],[500400,6000000]]}";

        assertThat(read("{'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::25832'}}," + points)
                        .crs())
                .isEqualTo("urn:ogc:def:crs:EPSG::25832");
        assertThat(read("{'crs':{'type':'EPSG','properties':{'code':25832}}," + points)
                        .crs())
                .isEqualTo("25832");
        assertThat(findings.warnings()).isEmpty();
        assertThat(read("{" + points).crs()).isNull();
        assertThat(read("{'crs':{'type':'link','properties':{'href':'a.prj'}},'type':'Point','coordinates':[7,55]}")
                        .crs())
                .isNull();
        assertThat(findings.warnings()).hasSize(2).allMatch(warning -> warning.contains("layout_crs"));
    }

    @ParameterizedTest
    @CsvSource({
        "hub_height_m, 80, 80",
        "HUB_HEIGH, 80, 80",
        "HubHeightM, 80, 80",
        "Hub Ht, 80 m, 80",
        "t_hh, 80, 80",
        "hub_ft, 250, 76.2",
        "HubHeightF, 250, 76.2",
        "hub_height, 250 ft, 76.2"
    })
    void knowsTheNamesAndUnitsOfHubHeight(String attribute, String value, double heightM) {
        assertThat(read(farm("'" + attribute + "':'" + value + "'"))
                        .placements()
                        .get(0)
                        .hubHeightM())
                .isCloseTo(heightM, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'hub':'high'", "'hub':-80", "'hub':8000", "'hub':[80]", "'hub':80,'hh':100"})
    void refusesWhatIsNoHubHeight(String properties) {
        assertThatThrownBy(() -> read(farm(properties)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("hub height");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'hub_hieght':80 | not read: hub_hieght. If one is meant as hub_height or model",
                "'hub_height':262 | in feet",
                "'hub_height':0 | empty or 0",
                "'name':'Met mast 1' | masts or substations",
                "'name':'MM2' | masts or substations",
                "'name':'S','type':'Substation' | masts or substations"
            })
    void warnsOfWhatMayBeMisread(String properties, String warning) {
        read(farm(properties));

        assertThat(findings.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void takesNoTurbineForAMast() {
        read(farm("'name':'Moss 1','model':'MM92'", "'name':'Masterton 2','model':'MM92'"));

        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void namesWhatHasNoName() {
        assertThat(read(farm("'Id':0", "'Id':0")).placements())
                .extracting(Placement::name)
                .containsExactly("T1", "T2");
        assertThat(read(farm("", "'name':'T1'")).placements())
                .extracting(Placement::name)
                .containsExactly("T2", "T1");
        assertThat(read(farm("'a':'x','b':'W7'", "'a':'x','b':'W9'")).placements())
                .extracting(Placement::name)
                .containsExactly("W7", "W9");
        assertThat(findings.assumptions()).hasSize(2);
    }

    @Test
    void refusesAFileWithoutPointsOrWithTooMany() {
        assertThatThrownBy(() -> read("{'type':'Feature','geometry':{'type':'Polygon','coordinates':[]}}"))
                .hasMessageContaining("only Polygon, so it is no layout");
        assertThatThrownBy(() -> read("{'type':'MultiPoint','coordinates':[" + "[1,2],".repeat(50_000) + "[1,2]]}"))
                .hasMessageContaining("past the limit");
    }

    @Test
    void survivesDamage() {
        Mutations.survive(
                farm("'name':'A','hub':80", "'name':'B','model':'V90'").getBytes(UTF_8),
                400,
                bytes -> reader.read(TestFiles.of(bytes), findings));
    }
}
