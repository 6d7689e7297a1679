package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON Schema, in a validator that is not ours. */
class SchemaIT {
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final JsonNode SCHEMA = Product.windlass("schema").json();

    static List<?> faults(JsonNode schema, String project) {
        return VALIDATOR.getSchema(schema).validate(project, InputFormat.YAML);
    }

    private static void assertAllValid(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> projects = new ArrayList<>();
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                if (Files.readString(file).contains("format: 1")) {
                    projects.add(file);
                    assertThat(faults(SCHEMA, Files.readString(file)))
                            .as(file.toString())
                            .isEmpty();
                }
            }
            assertThat(projects).isNotEmpty();
        }
    }

    @Test
    void itIsASchemaOfDraft7() {
        assertThat(VALIDATOR
                        .getSchema(SchemaLocation.of(SCHEMA.get("$schema").asText()))
                        .validate(SCHEMA))
                .isEmpty();
    }

    @Test
    void theDemoAndTheStoredProjectsAreValid() throws IOException {
        assertAllValid(Product.DEMO);
        assertAllValid(Product.RESOURCES.resolve("format-1"));
    }

    @Test
    void theProjectsOnRealDataAreValid() throws IOException {
        assertAllValid(Product.data("cases"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc: auto",
                "mcp: atuo",
                "mcp: {method: regression, degree: 1.5}",
                "mcp: {degree: 1}",
                "mcp: {candidates: [{method: matrix, degree: 1}]}",
                "energy: {mode: steady}",
                "energy: {hours_per_year: 24}",
                "losses: [{method: grid-cap}]",
                "losses: [{category: other, percent: many}]",
                "terrain: {obstacles: {name: Barn, position: [0], height_m: 5, length_m: 9, width_m: 9}}"
            })
    void aFaultIsFound(String line) {
        assertThat(faults(SCHEMA, SmallSite.PROJECT)).isEmpty();
        assertThat(faults(SCHEMA, SmallSite.PROJECT + line)).isNotEmpty();
    }
}
