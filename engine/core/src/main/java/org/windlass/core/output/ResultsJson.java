package org.windlass.core.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.windlass.api.Column;
import org.windlass.api.Words;
import org.windlass.api.results.Breakdown;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.host.options.Key;

/** Writes results.json, with keys and keywords spelt as in the project file, and the same bytes on every system. */
public final class ResultsJson {
    /** Spells the names of components as keys. */
    public static final PropertyNamingStrategy KEY_NAMES = new KeyNames();

    private static final ObjectWriter WRITER = JsonMapper.builder()
            // The JDK's own digits differ between its versions.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .propertyNamingStrategy(KEY_NAMES)
            .addModule(new SimpleModule()
                    .addSerializer(Column.class, new ColumnWriter())
                    .addSerializer(Enum.class, new KeywordWriter()))
            .withConfigOverride(
                    Results.Uncertainty.class,
                    term -> term.setInclude(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null)))
            .build()
            .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private ResultsJson() {}

    /** Does the slow part of the first writing of results, so that another core can do it beforehand. */
    public static void prepare() {
        Stream.of(
                        Results.class,
                        Results.Energy.class,
                        Results.TurbineResult.class,
                        Results.MastResult.class,
                        Results.Exceedance.class,
                        Results.Loss.class,
                        Results.Uncertainty.class,
                        Results.Improvement.class,
                        Results.RoseSector.class,
                        Results.Assumption.class,
                        Finding.class,
                        Breakdown.Sector.class,
                        Provenance.class)
                .forEach(WRITER::forType);
    }

    /** Of the results, or of any other record. */
    public static String of(Record results) {
        try {
            return WRITER.writeValueAsString(results) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads back a record of plain values that this build wrote. */
    public static <T extends Record> T read(byte[] json, Class<T> type) throws IOException {
        return Reading.MAPPER.readValue(json, type);
    }

    private static final class Reading {
        static final JsonMapper MAPPER = JsonMapper.builder()
                .propertyNamingStrategy(KEY_NAMES)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .build();
    }

    private static final class KeyNames extends PropertyNamingStrategies.NamingBase {
        @Override
        public String translate(String name) {
            return Key.nameOf(name);
        }
    }

    private static final class KeywordWriter extends JsonSerializer<Object> {
        @Override
        public void serialize(Object constant, JsonGenerator json, SerializerProvider unused) throws IOException {
            json.writeString(Words.keyword((Enum<?>) constant));
        }
    }

    private static final class ColumnWriter extends JsonSerializer<Column> {
        @Override
        public void serialize(Column column, JsonGenerator json, SerializerProvider unused) throws IOException {
            json.writeStartArray();
            for (double value : column.toArray()) {
                if (Double.isFinite(value)) {
                    json.writeNumber(value);
                } else {
                    json.writeNull();
                }
            }
            json.writeEndArray();
        }
    }
}
