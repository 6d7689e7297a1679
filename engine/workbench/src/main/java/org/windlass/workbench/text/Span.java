package org.windlass.workbench.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Where a YAML node stands in its text.
 *
 * @param keys of a block of keys, one for each of its values; otherwise empty
 * @param values of a block or a list
 */
record Span(Kind kind, boolean flow, int start, int end, String text, List<Span> keys, List<Span> values) {
    enum Kind {
        SCALAR,
        ALIAS,
        LIST,
        BLOCK
    }

    /** The text must be one document that holds something. */
    static Span of(String yaml) {
        // The parser counts letters, and Java counts some of them as two.
        int[] offsets = IntStream.rangeClosed(0, yaml.length())
                .filter(i -> i == yaml.length() || !Character.isLowSurrogate(yaml.charAt(i)))
                .toArray();
        Iterator<Event> events =
                new Parse(LoadSettings.builder().build()).parseString(yaml).iterator();
        events.next();
        events.next();
        return of(
                events.next(), events, yaml, mark -> offsets[mark.orElseThrow().getIndex()]);
    }

    /** The place of a key or an item; −1 if it is not there. */
    int indexOf(String step) {
        if (kind == Kind.LIST) {
            return step.matches("\\d{1,6}") && Integer.parseInt(step) < values.size() ? Integer.parseInt(step) : -1;
        }
        return IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).text().equalsIgnoreCase(step))
                .findFirst()
                .orElse(-1);
    }

    /** Itself and all within it. */
    Stream<Span> all() {
        return Stream.concat(
                Stream.of(this), Stream.concat(keys.stream(), values.stream()).flatMap(Span::all));
    }

    private static Span of(Event event, Iterator<Event> events, String yaml, ToIntFunction<Optional<Mark>> offset) {
        int start = offset.applyAsInt(event.getStartMark());
        if (!(event instanceof CollectionStartEvent collection)) {
            int end = offset.applyAsInt(event.getEndMark());
            while (end > start && Character.isWhitespace(yaml.charAt(end - 1))) {
                end--;
            }
            return event instanceof ScalarEvent scalar
                    ? new Span(Kind.SCALAR, true, start, end, scalar.getValue(), List.of(), List.of())
                    : new Span(Kind.ALIAS, true, start, end, "", List.of(), List.of());
        }
        boolean block = event instanceof MappingStartEvent;
        List<Span> keys = new ArrayList<>();
        List<Span> values = new ArrayList<>();
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            (block && keys.size() == values.size() ? keys : values).add(of(next, events, yaml, offset));
        }
        int end = collection.isFlow()
                ? offset.applyAsInt(next.getEndMark())
                : values.get(values.size() - 1).end();
        return new Span(block ? Kind.BLOCK : Kind.LIST, collection.isFlow(), start, end, "", keys, values);
    }
}
