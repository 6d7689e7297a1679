package org.windlass.headless.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.results.Provenance;

/** One difference in provenance. {@code before} or {@code after} is null for what was added or removed. */
public record Change(
        Kind kind,
        String name,
        @Nullable String before,
        @Nullable String after) {
    private static final int HASH_SHOWN = 12;

    public enum Kind {
        INPUT,
        OPTION,
        PLUGIN,
        ENGINE
    }

    static List<Change> between(Provenance one, Provenance other) {
        return Stream.of(
                        between(
                                Kind.INPUT,
                                one.inputs(),
                                other.inputs(),
                                Provenance.Input::path,
                                Provenance.Input::sha256),
                        between(
                                Kind.OPTION,
                                one.options(),
                                other.options(),
                                Provenance.Setting::key,
                                Provenance.Setting::value),
                        between(
                                Kind.PLUGIN,
                                one.plugins(),
                                other.plugins(),
                                Provenance.Plugin::id,
                                Provenance.Plugin::version),
                        between(Kind.ENGINE, List.of(one), List.of(other), unused -> "Windlass", Provenance::engine))
                .flatMap(List::stream)
                .toList();
    }

    /** One of its two values for people, to whom the start of a hash is enough. */
    String shown(@Nullable String value) {
        return value == null
                ? "none"
                : kind == Kind.INPUT ? "SHA-256 " + value.substring(0, Math.min(HASH_SHOWN, value.length())) : value;
    }

    /** Two files that were given by absolute paths may have one name. */
    private static <T> List<Change> between(
            Kind kind, List<T> one, List<T> other, Function<T, String> name, Function<T, String> value) {
        Function<List<T>, Map<String, String>> byName = items -> items.stream()
                .collect(Collectors.toMap(name, value, (first, second) -> first + " " + second, LinkedHashMap::new));
        Map<String, String> before = byName.apply(one);
        Map<String, String> after = byName.apply(other);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .map(key -> new Change(kind, key, before.get(key), after.get(key)))
                .toList();
    }
}
