package org.windlass.host.options;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.read.Node;
import org.windlass.api.results.Provenance;
import org.windlass.host.plugin.Catalog;
import org.windlass.io.tree.Yaml;

class BinderTest {
    public record Item(
            @Option(doc = "Name.") String name,

            @Option(doc = "Share.", byDefault = "0.5", min = 0, max = 1)
            double shareOfTime) {}

    public record Top(
            @Option(doc = "Items.") List<Item> items,
            @Option(doc = "Zone.") @Nullable ZoneId zone) {}

    private final Problems problems = new Problems();
    private final Binder binder = new Binder(new Catalog(List.of(), List.of()), problems);

    private Optional<Top> bind(String yaml, String... overrides) {
        Node root = Yaml.parse(yaml, line -> new Location("p.yaml", line));
        for (String override : overrides) {
            root = Overrides.apply(root, override, List.of());
        }
        return binder.bind(root, Top.class);
    }

    @Test
    void fillsDefaultsAndSaysSo() {
        assertThat(bind("items: [{name: 007}, {name: no, share_of_time: 1}]\nzone: UTC+1"))
                .contains(new Top(List.of(new Item("007", 0.5), new Item("no", 1)), ZoneOffset.ofHours(1)));
        assertThat(binder.bound())
                .map(Binder.Bound::setting)
                .filteredOn(Provenance.Setting::byDefault)
                .containsExactly(new Provenance.Setting("items[0].share_of_time", "0.5", true));
    }

    @Test
    void findsEveryFaultInOnePass() {
        assertThat(bind("""
                items:
                  - {name: a, share_of_time: 3.2}
                  - {nmae: b}
                  - {share_of_time: 0}
                  - {name: c, name: d}
                zone: CET
                """)).isEmpty();

        assertThat(problems.all()).map(problem -> problem.location().line()).containsExactly(2, 3, 4, 5, 6);
        assertThat(problems.all().toString())
                .contains("write 0.032", "Did you mean name?", "has no name", "given twice", "Europe/Berlin");
    }

    @Test
    void overridesReachItemsByPositionOrName() {
        assertThat(bind(
                        "items: [{name: a}, {name: b}]\nzone: UTC",
                        "items.b.share_of_time=0.1",
                        "items[0].name=z",
                        "items.2={name: c}",
                        "zone="))
                .contains(new Top(List.of(new Item("z", 0.5), new Item("b", 0.1), new Item("c", 0.5)), null));
    }

    @Test
    void aFaultInAnOverrideIsLaidAtTheOverride() {
        bind("items: [{name: a}]", "items.a.share_of_time=2");

        assertThat(problems.all()).singleElement().asString().startsWith("--set items.a.share_of_time=2: ");
    }

    @Test
    void aliasesCannotMultiplyWithoutLimit() {
        String yaml = IntStream.range(1, 30)
                .mapToObj(i -> "k%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                .collect(joining("", "k0: &a0 x\n", ""));

        assertThatThrownBy(() -> bind(yaml)).isInstanceOf(InputException.class).hasMessageContaining("past the limit");
    }

    @Test
    void brokenYamlNamesItsLine() {
        assertThatThrownBy(() -> bind("zone: UTC\nitems:\n\t- name: a\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("p.yaml:3");
    }
}
