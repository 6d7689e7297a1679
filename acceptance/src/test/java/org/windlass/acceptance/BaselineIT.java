package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.host.plugin.PluginHost;

/** Holds what is public against what was released. An addition must be recorded, and a break cannot be. */
class BaselineIT {
    private static final Pattern RANGE = Pattern.compile("(.*) runs from (\\S+) to (\\S+)");

    /** What the baseline has and the product lacks, and new demands by old owners. */
    private static List<String> breaks(Collection<String> baseline, Set<String> now) {
        Set<String> owners = baseline.stream().map(BaselineIT::owner).collect(Collectors.toSet());
        Set<String> recorded = Set.copyOf(baseline);
        return Stream.concat(
                        baseline.stream()
                                .filter(line -> !now.contains(line)
                                        && !now.contains(line.replaceFirst("must (implement|have) ", ""))
                                        && now.stream().noneMatch(other -> widens(other, line))),
                        now.stream()
                                .filter(line -> line.contains(Surface.DEMAND)
                                        && owners.contains(owner(line))
                                        && !recorded.contains(line)))
                .toList();
    }

    private static boolean widens(String line, String old) {
        Matcher now = RANGE.matcher(line);
        Matcher before = RANGE.matcher(old);
        return now.matches()
                && before.matches()
                && now.group(1).equals(before.group(1))
                && Double.parseDouble(now.group(2)) <= Double.parseDouble(before.group(2))
                && Double.parseDouble(now.group(3)) >= Double.parseDouble(before.group(3));
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(": "));
    }

    private static void assertKept(String name, Set<String> now) throws IOException {
        Path file = Product.RESOURCES.resolve("baseline").resolve(name);
        assertThat(breaks(Files.readAllLines(file), now))
                .as("These break what was released")
                .isEmpty();
        Recorded.assertCurrent(file, String.join("\n", now) + "\n");
    }

    @Test
    void theJavaApiIsKept() throws IOException {
        assertKept("java.txt", Surface.ofJava());
    }

    @Test
    void theCommandsAreKept() throws IOException {
        assertKept("commands.txt", Surface.ofCommands());
    }

    @Test
    void theKeysTheMethodsAndTheirDefaultsAreKept() throws IOException {
        try (PluginHost host = Product.host()) {
            assertKept("project.txt", Surface.ofProjects(host.catalog()));
        }
    }

    @Test
    void aBreakIsToldFromAnAddition() {
        List<String> baseline = List.of("A: int one()", "A: must implement int two()");

        assertThat(breaks(
                        baseline,
                        Set.of("A: int one()", "A: int two()", "A: int three()", "B: must implement int one()")))
                .isEmpty();
        assertThat(breaks(
                        baseline,
                        Set.of("A: long one()", "A: must implement int two()", "A: must implement int three()")))
                .containsExactly("A: int one()", "A: must implement int three()");
    }

    @Test
    void aRangeMayWidenAndNotNarrow() {
        List<String> baseline = List.of("A: b runs from 0.0 to 1.0");

        assertThat(breaks(baseline, Set.of("A: b runs from -1.0 to Infinity"))).isEmpty();
        assertThat(breaks(baseline, Set.of("A: b runs from 0.0 to 0.5"))).isEqualTo(baseline);
    }
}
