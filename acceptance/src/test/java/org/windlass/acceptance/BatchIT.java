package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchIT extends ManySites {
    private Product.Outcome batch(Object... more) {
        return Product.windlass(Stream.concat(
                        Stream.of("batch", folder.resolve("sites"), "--json", "--out", folder.resolve("out")),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void eachProjectHasTheResultsOfItsOwnRunAndABadOneStopsNothing() throws IOException {
        Path sites = sites(3);
        Files.writeString(sites.resolve("s1/curve.csv"), "speed_ms,power_kw,ct\n3,none,0.8\n");
        Files.move(sites.resolve("s2"), sites.resolve("=s2"));
        Files.move(sites.resolve("s1/project.yaml"), sites.resolve("s1/project.yml"));
        Files.move(sites.resolve("s1"), sites.resolve("s0/s1"));

        Product.Outcome outcome = batch(sites.resolve("s0/project.yaml"), "--correlation=0");
        JsonNode batch = Product.parse(outcome.out());
        Product.Outcome one = Product.run(sites.resolve("s0"), folder.resolve("one"));
        Product.Outcome other = Product.run(sites.resolve("=s2"), folder.resolve("other"));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("s1 failed. curve.csv:2");
        assertThat(batch.get("complete").booleanValue()).isFalse();
        assertThat(contents(folder.resolve("out/projects/s0")))
                .isEqualTo(contents(folder.resolve("one")))
                .containsKey("results.json");
        ToDoubleFunction<Product.Outcome> gapGwh =
                run -> run.number("/energy/p50_gwh") - run.number("/exceedance/1/p90_gwh");
        assertThat(batch.at("/portfolio/exceedance/1/p90_gwh").doubleValue())
                .isCloseTo(
                        one.number("/energy/p50_gwh")
                                + other.number("/energy/p50_gwh")
                                - Math.hypot(gapGwh.applyAsDouble(one), gapGwh.applyAsDouble(other)),
                        within(1e-9));
        assertThat(Files.readAllLines(folder.resolve("out/batch.csv")))
                .hasSize(5)
                .element(1)
                .asString()
                .startsWith("'=s2,");
        batch("--correlation=50").assertRefused("from 0 to 1");
    }

    @Test
    void aSecondBatchCalculatesOnlyWhatNoLongerHolds() throws IOException {
        Path sites = sites(5);
        Files.writeString(sites.resolve("s3/project.yaml"), PROJECT.replace("mast.csv", "mast*.csv"));
        String first = batch().out();
        assertThat(batch())
                .satisfies(
                        again -> assertThat(again.err()).contains("5 projects are there"),
                        again -> assertThat(again.out()).isEqualTo(first));

        Files.writeString(sites.resolve("s0/curve.csv"), CURVE.replace("600", "700"));
        Files.delete(folder.resolve("out/projects/s1/report.html"));
        Files.writeString(sites.resolve("s2/project.yaml"), PROJECT.replace("0.09", "0.05"));
        Files.writeString(sites.resolve("s3/mast2.csv"), wind("2024-01-01", 8760, 9));
        Product.Outcome mended = batch();

        assertThat(mended.err()).contains("1 project are there");
        assertThat(batch("--restart", "--no-cache"))
                .satisfies(
                        anew -> assertThat(anew.err()).isEmpty(),
                        anew -> assertThat(anew.out()).isEqualTo(mended.out()).isNotEqualTo(first));
        assertThat(batch("--set=wake.decay=0.04").err()).doesNotContain("are there");
    }
}
