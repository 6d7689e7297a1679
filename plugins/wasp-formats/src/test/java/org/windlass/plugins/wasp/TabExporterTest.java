package org.windlass.plugins.wasp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.api.Column;
import org.windlass.api.map.ResourceMap;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.results.Results;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Position;
import org.windlass.api.stage.Exporter;
import org.windlass.api.wind.Histogram;
import org.windlass.api.wind.Sectors;
import org.windlass.api.wind.WindClimate;
import org.windlass.testkit.RecordedFindings;
import org.windlass.testkit.TestFiles;

class TabExporterTest {
    private record OneClimate(String name, LatLon place) implements Exporter.Source {
        @Override
        public Optional<LatLon> placeOf(Position position) {
            return Optional.empty();
        }

        @Override
        public Results results() {
            throw new AssertionError("The export needs no results");
        }

        @Override
        public List<Exporter.NamedClimate> measured(Sectors sectors) {
            return List.of(new Exporter.NamedClimate(name, place, climate(sectors)));
        }

        @Override
        public List<Exporter.NamedClimate> probes(Sectors sectors) {
            return measured(sectors);
        }

        @Override
        public List<Exporter.NamedAtlas> atlases() {
            return List.of();
        }

        @Override
        public List<ResourceMap> maps() {
            return List.of();
        }
    }

    /** The first sector is empty. */
    private static WindClimate climate(Sectors sectors) {
        SplittableRandom random = new SplittableRandom(1);
        return new WindClimate(
                80,
                0,
                IntStream.range(0, sectors.count())
                        .mapToObj(s -> new WindClimate.Sector(
                                s * random.nextDouble(),
                                new Histogram(
                                        Column.generate(61, i -> i),
                                        Column.generate(60, i -> random.nextDouble() * Math.exp(-i / 5.0)))))
                        .toList());
    }

    private static String text(Exporter.Output output) {
        return UTF_8.decode(output.content().duplicate()).toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 12, 36})
    void readingItBackKeepsTheWind(int sectors) {
        List<Exporter.Output> outputs = new TabExporter()
                .export(new OneClimate("M1", new LatLon(55.5, -8.25)), new TabExporter.Options(sectors));
        RecordedFindings findings = new RecordedFindings();
        ClimateReader.Climate back = new TabReader().read(TestFiles.of(text(outputs.get(0))), findings);

        assertThat(outputs)
                .extracting(output -> String.join("/", output.path()))
                .containsExactly("climates/masts/M1_80m.tab", "climates/probes/M1.tab");
        assertThat(Climates.meanMs(back.at(80)))
                .isCloseTo(Climates.meanMs(climate(new Sectors(sectors))), within(1e-4));
        assertThat(back.sectors()).hasSize(sectors);
        assertThat(back.place()).isEqualTo(new LatLon(55.5, -8.25));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void theTitleIsOneLine() {
        Exporter.Output probe = new TabExporter()
                .export(new OneClimate("a\r\nb\u2028c", null), new TabExporter.Options(12))
                .get(1);

        assertThat(text(probe)).startsWith("Long-term wind at a b c\r\n0.000000 0.000000 80\r\n12 1.0 0\r\n");
    }
}
