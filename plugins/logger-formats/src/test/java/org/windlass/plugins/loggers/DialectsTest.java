package org.windlass.plugins.loggers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.windlass.api.read.Clock;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.Recording;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Unit;
import org.windlass.api.wind.Quantity;
import org.windlass.testkit.Mutations;
import org.windlass.testkit.RecordedFindings;
import org.windlass.testkit.TestFiles;

/** What holds for every dialect. */
class DialectsTest {
    private static final List<SeriesReader> READERS =
            List.of(new Toa5(), new Windographer(), new Vortex(), new Triton(), new Windcube(), new Zx(), new Nrg());

    static Stream<Arguments> dialects() {
        return Stream.of(
                Arguments.of("toa5", Samples.TOA5, ","),
                Arguments.of("windographer", Samples.WINDOGRAPHER, "\t"),
                Arguments.of("windographer", Samples.DOWNLOADER, "\t"),
                Arguments.of("vortex", Samples.VORTEX, " +"),
                Arguments.of("triton", Samples.TRITON, ","),
                Arguments.of("windcube", Samples.WINDCUBE, "\t"),
                Arguments.of("windcube", Samples.WINDCUBE_1, "\t"),
                Arguments.of("zx", Samples.ZX, ","),
                Arguments.of("nrg", Samples.SYMPHONIE_PRO, "\t"),
                Arguments.of("nrg", Samples.LOGR, "\t"),
                Arguments.of("nrg", Samples.RETRIEVER, "\t"));
    }

    private static List<SeriesReader> takers(DataFile file) {
        return READERS.stream()
                .filter(reader -> reader.recognise(file) != FormatReader.Match.NONE)
                .toList();
    }

    private static SeriesReader reader(String id) {
        return READERS.stream()
                .filter(reader -> reader.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("dialects")
    void oneReaderTakesItHoweverItWasSaved(String id, String text, String separator) {
        List<Object> expected = content(reader(id), TestFiles.of(text));
        List<byte[]> copies = List.of(
                text.getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                text.replace('\n', '\r').getBytes(StandardCharsets.ISO_8859_1),
                ("\ufeff\n" + text.replace("\n", "\n\n")).getBytes(StandardCharsets.UTF_8),
                text.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8),
                saved(text, separator, ",", cell -> '"' + cell.replace("\"", "\"\"") + '"'),
                saved(text, separator, ";", cell -> cell.matches("-?\\d+\\.\\d+") ? cell.replace('.', ',') : cell));
        for (byte[] copy : copies) {
            DataFile file = TestFiles.of(copy);
            assertThat(takers(file)).as(file.head()).containsExactly(reader(id));
            assertThat(content(reader(id), file)).as(file.head()).isEqualTo(expected);
        }
    }

    /** As a spreadsheet saves it, with every row filled up to one width. */
    private static byte[] saved(String text, String old, String separator, UnaryOperator<String> cell) {
        return text.lines()
                .map(line -> Stream.concat(
                                Arrays.stream(line.split(old, -1))
                                        .map(each -> each.replaceAll("^\"(.*)\"$", "$1"))
                                        .map(cell),
                                Stream.generate(() -> ""))
                        .limit(20)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\r\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static List<Object> content(SeriesReader reader, DataFile file) {
        Recording recording = reader.read(file, SeriesReader.Request.NONE, new RecordedFindings());
        List<Object> content = new ArrayList<>(List.of(
                recording.zone(),
                recording.place(),
                recording.stamps(),
                recording.stampsS(new Clock(ZoneOffset.UTC, null, List.of()))));
        if (recording.lines().size() > 0) {
            content.add(new Reading(recording, new RecordedFindings()).sensors());
        }
        recording.traces().stream()
                .filter(trace -> trace.heading().unit(Unit.of(Quantity.SPEED)).isPresent())
                .forEach(trace -> content.add(List.of(
                        trace.heading().unit(Unit.of(Quantity.SPEED)),
                        trace.values().get())));
        return content;
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("dialects")
    void damageGivesAResultOrAClearError(String id, String text) {
        Mutations.survive(text.getBytes(StandardCharsets.UTF_8), 300, bytes -> {
            DataFile file = TestFiles.of(bytes);
            assertThat(takers(file)).hasSizeLessThan(2);
            content(reader(id), file);
        });
    }

    @Test
    void otherFilesAreLeftAlone() {
        assertThat(List.of(
                        "",
                        "Date/Time,Speed\n2024-03-01 00:00,5\n",
                        "YYYYMMDD HHMM speed\n20240301 0000 5\n",
                        "Created by Windographer 4\n0 0 80\n12 1 0\n",
                        "Data Column\tFlag Name\tStart Time\tEnd Time\n"))
                .allSatisfy(text -> assertThat(takers(TestFiles.of(text))).isEmpty());
    }

    @Test
    void aWindographerExportMayQuoteTheLoggersHeader() {
        String text = Samples.WINDOGRAPHER.replace("Latitude", "Site Properties\nSensor History\nLatitude");
        assertThat(takers(TestFiles.of(text))).containsExactly(reader("windographer"));
    }
}
