package org.windlass.core.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windlass.api.Column;
import org.windlass.api.Location;
import org.windlass.api.results.Finding;
import org.windlass.api.results.Stage;
import org.windlass.api.wind.Statistic;
import org.windlass.core.files.FolderState;
import org.windlass.core.journal.Journal;

class StagesTest {
    private static final Jars JARS = new Jars(List.of());
    private static final AtomicInteger CALCULATIONS = new AtomicInteger();

    record Values(
            Column column,
            @Nullable String nothing,
            NavigableMap<Integer, Double> sorted,
            Map<Statistic, Long> byStatistic,
            Optional<ZoneId> zone,
            BitSet bits,
            List<String> words) {}

    record Echo(Object value) implements Step<Object> {
        @Override
        public Object compute(Journal journal, Stages stages) {
            CALCULATIONS.incrementAndGet();
            journal.at(Stage.FLOW, "M1").warning("A doubt.");
            return value;
        }
    }

    @TempDir
    Path folder;

    private Journal journal;

    private Object keep(Object value, long limitBytes) {
        journal = new Journal();
        return new Stages(
                        new Stages.Stores(JARS, null, new DiskCache(folder, limitBytes)),
                        new FolderState(folder),
                        stage -> {})
                .keep(new Echo(value), journal);
    }

    private boolean isCalculated(Object value) {
        int before = CALCULATIONS.get();
        assertThat(keep(value, 1 << 20)).isEqualTo(value);
        assertThat(journal.findings()).containsExactly(new Finding(Finding.Level.WARNING, Stage.FLOW, "M1: A doubt."));
        return CALCULATIONS.get() > before;
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("windlass-stages"))) {
            return files.toList();
        }
    }

    @Test
    void everyKindOfValueComesBackWithItsFindings() {
        Values values = new Values(
                Column.generate(10_000, i -> i % 7 == 0 ? Double.NaN : Math.sqrt(i)),
                null,
                new TreeMap<>(Map.of(2, -0.0, 1, 1e-320)),
                Map.of(Statistic.SD, Long.MIN_VALUE),
                Optional.of(ZoneId.of("Europe/Berlin")),
                BitSet.valueOf(new long[] {5, 0, 9}),
                List.of("", "Ærø 風 \ud83c"));

        assertThat(isCalculated(values)).isTrue();
        assertThat(isCalculated(values)).isFalse();
    }

    @Test
    void valuesThatDifferInAnyWayHaveOtherKeys() {
        Column large = Column.constant(1000, 1);
        for (Object value : List.of(
                0.0,
                -0.0,
                0,
                0L,
                "0",
                false,
                List.of("a", "b"),
                List.of("ab"),
                List.of(List.of("a"), "b"),
                List.of(),
                Optional.empty(),
                Column.of(),
                large,
                Column.generate(1000, i -> i == 999 ? Math.nextUp(1.0) : 1))) {
            assertThat(isCalculated(value)).as("%s", value).isTrue();
        }
        assertThat(isCalculated(Column.constant(1000, 1))).isFalse();
    }

    @Test
    void anEntryThatIsChangedAtAnyByteOrCutShortIsCalculatedAgain() throws IOException {
        isCalculated(Column.of(1, 2, 3));
        Path entry = entries().get(0);
        byte[] whole = Files.readAllBytes(entry);
        for (int place = 0; place < whole.length; place += 3) {
            byte[] changed = whole.clone();
            changed[place] ^= 16;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, place))) {
                Files.write(entry, damaged);
                assertThat(isCalculated(Column.of(1, 2, 3))).isTrue();
            }
        }
        assertThat(entry).hasBinaryContent(whole);
    }

    @Test
    void aWholeEntryUnderAnotherNameIsNotBelieved() throws IOException {
        isCalculated("one");
        Path first = entries().get(0);
        isCalculated("two");
        Files.copy(
                entries().stream()
                        .filter(entry -> !entry.equals(first))
                        .findFirst()
                        .orElseThrow(),
                first,
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(isCalculated("one")).isTrue();
    }

    @Test
    void theEntriesThatWereUsedLeastLatelyGoAndNoOtherFile() throws IOException {
        Path mine = Files.writeString(folder.resolve("notes.txt"), "Mine.");
        IntFunction<Column> third = value -> Column.constant(40_000, value);
        for (int value = 0; value < 3; value++) {
            isCalculated(third.apply(value));
            for (Path entry : entries()) {
                Files.setLastModifiedTime(
                        entry,
                        FileTime.from(
                                Files.getLastModifiedTime(entry).toInstant().minusSeconds(60)));
            }
        }
        assertThat(isCalculated(third.apply(0))).isFalse();
        isCalculated(third.apply(3));

        assertThat(new DiskCache(folder, 0).usage().bytes()).isBetween(900_000L, 1L << 20);
        assertThat(isCalculated(third.apply(0))).isFalse();
        assertThat(isCalculated(third.apply(1))).isTrue();
        new DiskCache(folder, 0).clear();
        assertThat(entries()).isEmpty();
        assertThat(mine).exists();
    }

    @Test
    void whatIsNotPlainDataIsRefusedAndNotLeftOutOfTheKey() {
        assertThatThrownBy(() -> keep(Set.of(1), 1 << 20)).hasMessageContaining("is not plain data");
        assertThatThrownBy(() -> keep(new Location("project.yaml", 3), 1 << 20))
                .hasMessageContaining("cannot hold a place");
    }
}
