package org.windlass.workbench;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.windlass.api.InputException;
import org.windlass.api.Words;
import org.windlass.api.site.Position;
import org.windlass.api.site.Turbine;
import org.windlass.host.options.Spelling;
import org.windlass.workbench.text.Document;

/** Turns what is done on the map into entries of layout_changes. The layout's own file is never written. */
record LayoutEdits(Sheet sheet) {
    static final List<String> CHANGES = List.of("layout_changes");

    /** Only what differs is written. */
    Document place(Action.Place place) {
        Optional<Turbine> old = place.name().isEmpty() ? Optional.empty() : Optional.of(turbine(place.name()));
        Map<String, String> keys = new LinkedHashMap<>();
        if (old.filter(turbine -> turbine.hub().position().equals(new Position(place.xM(), place.yM())))
                .isEmpty()) {
            keys.put("position", "[" + Words.plain(place.xM()) + ", " + Words.plain(place.yM()) + "]");
        }
        if (old.filter(turbine -> turbine.type().name().equals(place.type())).isEmpty()) {
            refuseIfForAll("turbine_type", old.isPresent());
            keys.put("turbine_type", Spelling.yaml(place.type()));
        }
        // A height that came with the old type must not change with the type.
        if (old.filter(turbine -> turbine.hub().heightM() == place.hubHeightM()).isEmpty()
                || keys.containsKey("turbine_type")) {
            refuseIfForAll("hub_height_m", old.isPresent());
            keys.put("hub_height_m", Words.plain(place.hubHeightM()));
        }
        return keys.isEmpty() ? sheet.document() : with(old.map(Turbine::name).orElseGet(this::freeName), keys);
    }

    /** {@code inFile} is whether the layout's file has the turbine. */
    Document remove(String name, Predicate<Document> inFile) {
        int index = sheet.indexOf(CHANGES.get(0), turbine(name).name());
        Document without = index < 0
                ? sheet.document()
                : sheet.document()
                        .remove(
                                sheet.items(CHANGES).size() == 1
                                        ? CHANGES
                                        : Document.below(CHANGES, String.valueOf(index)));
        return inFile.test(without)
                ? without.add(CHANGES, "{name: " + Spelling.yaml(name) + ", removed: true}")
                : without;
    }

    private Document with(String name, Map<String, String> keys) {
        int index = sheet.indexOf(CHANGES.get(0), name);
        Document document = sheet.document();
        if (index < 0) {
            return document.add(
                    CHANGES,
                    keys.entrySet().stream()
                            .map(key -> ", " + key.getKey() + ": " + key.getValue())
                            .collect(joining("", "{name: " + Spelling.yaml(name), "}")));
        }
        for (Map.Entry<String, String> key : keys.entrySet()) {
            document = document.set(List.of(CHANGES.get(0), String.valueOf(index), key.getKey()), key.getValue());
        }
        return document;
    }

    private void refuseIfForAll(String key, boolean changed) {
        if (changed && sheet.document().find(List.of("use", key)).isPresent()) {
            throw new InputException("use." + key + " holds for all turbines.", "Clear it under Methods first.");
        }
    }

    private Turbine turbine(String name) {
        return sheet.turbines().stream()
                .filter(turbine -> turbine.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("There is no turbine " + Words.quote(name) + ".", "Load the page again."));
    }

    /** It goes on from the last turbine's name, as T21 from T20. */
    private String freeName() {
        String last = sheet.turbines().isEmpty()
                ? "T0"
                : sheet.turbines().get(sheet.turbines().size() - 1).name();
        Matcher numbered = Pattern.compile("(?s)(.*?)(\\d{1,6})").matcher(last.matches("(?s).*\\d") ? last : "T0");
        String stem = numbered.matches() ? numbered.group(1) : "T";
        return IntStream.iterate(Integer.parseInt(numbered.group(2)) + 1, number -> number + 1)
                .mapToObj(number -> stem
                        + "0"
                                .repeat(Math.max(
                                        0,
                                        numbered.group(2).length()
                                                - String.valueOf(number).length()))
                        + number)
                .filter(name -> sheet.turbines().stream()
                                .noneMatch(turbine -> turbine.name().equalsIgnoreCase(name))
                        && sheet.indexOf(CHANGES.get(0), name) < 0)
                .findFirst()
                .orElseThrow();
    }
}
