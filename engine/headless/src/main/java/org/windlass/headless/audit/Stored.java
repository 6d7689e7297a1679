package org.windlass.headless.audit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.core.pipeline.Pipeline;
import org.windlass.headless.ResultFiles;
import org.windlass.io.Bytes;
import org.windlass.io.text.Utf8Text;

/** A results.json, which may have been edited, or written by another release. */
public record Stored(Path file, JsonNode root) {

    /** From a result folder, or the file itself. */
    public static Stored read(Path folderOrFile) {
        Path file = Files.isDirectory(folderOrFile) ? folderOrFile.resolve(ResultFiles.JSON) : folderOrFile;
        Location whole = new Location(file.toString(), 0);
        if (!Files.exists(file)) {
            throw new InputException(
                    whole,
                    "There are no results here.",
                    "Give a folder that windlass run has written, or its results.json.");
        }
        byte[] raw = Bytes.read(file, Bytes.MOST_MEGABYTES, whole);
        return parse(file, Utf8Text.isText(raw) ? Utf8Text.decode(raw).toString() : "");
    }

    public static Stored parse(Path file, String json) {
        JsonNode root;
        try {
            root = JsonMapper.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(json);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    new Location(
                            file.toString(),
                            e.getLocation() == null
                                    ? 0
                                    : Math.max(0, e.getLocation().getLineNr())),
                    "This is not valid JSON: "
                            + e.getOriginalMessage().lines().findFirst().orElse("") + ".",
                    "Give a results.json as windlass run wrote it.");
        }
        Stored stored = new Stored(file, root);
        if (stored.number(root, "format") > Pipeline.FORMAT) {
            throw new InputException(
                    new Location(file.toString(), 0),
                    "These results are of a later format than this Windlass knows.",
                    "Use a later release.");
        }
        stored.provenance();
        return stored;
    }

    public String name() {
        return text(root, "name");
    }

    /** Without the methods, which follow from the options and the plugins. */
    Provenance provenance() {
        JsonNode node = root.path("provenance");
        return new Provenance(
                text(node, "engine"),
                list(node, "inputs", input -> new Provenance.Input(text(input, "path"), text(input, "sha256"))),
                list(
                        node,
                        "options",
                        option -> new Provenance.Setting(
                                text(option, "key"),
                                text(option, "value"),
                                option.path("by_default").asBoolean())),
                list(node, "plugins", plugin -> new Provenance.Plugin(text(plugin, "id"), text(plugin, "version"))),
                List.of());
    }

    /** Empty without a layout. */
    Optional<Attribution.Yield> energy() {
        JsonNode energy = root.path("energy");
        if (energy.isNull()) {
            return Optional.empty();
        }
        List<Results.Milestone> trail = Arrays.stream(Results.Link.values())
                .map(link -> {
                    JsonNode node = root.path("trail")
                            .valueStream()
                            .filter(one -> one.path("after").asText().equals(Words.keyword(link)))
                            .findFirst()
                            .orElseThrow(() -> lacks("trail"));
                    return new Results.Milestone(link, number(node, "mean_speed_ms"), number(node, "gwh"));
                })
                .toList();
        if (Math.abs(trail.get(trail.size() - 1).gwh() - number(energy, "p50_gwh"))
                > 1e-6 * number(energy, "p50_gwh")) {
            throw new InputException(
                    new Location(file.toString(), 0),
                    "Its P50 is not the end of its trail, so it has been edited.",
                    "Run the project again.");
        }
        Map<Integer, Double> p90Gwh = new TreeMap<>();
        list(root, "exceedance", level -> level)
                .forEach(level -> p90Gwh.put((int) number(level, "years"), number(level, "p90_gwh")));
        return Optional.of(new Attribution.Yield(
                trail,
                list(root, "losses", loss -> new Attribution.Loss(text(loss, "name"), number(loss, "gwh"))),
                p90Gwh));
    }

    /** The mean speed at each mast and probe, by a label with its kind and height. */
    Map<String, Double> speedsMs() {
        Map<String, Double> speedsMs = new LinkedHashMap<>();
        for (String kind : List.of("Mast", "Probe")) {
            list(root, kind.toLowerCase(Locale.ROOT) + "s", point -> point)
                    .forEach(point -> speedsMs.put(
                            kind + " " + text(point, "name") + " at " + Words.plain(number(point, "height_m")) + " m",
                            number(point, "mean_speed_ms")));
        }
        return speedsMs;
    }

    private <T> List<T> list(JsonNode node, String key, Function<JsonNode, T> item) {
        if (!node.path(key).isArray()) {
            throw lacks(key);
        }
        return node.path(key).valueStream().map(item).toList();
    }

    private double number(JsonNode node, String key) {
        if (!node.path(key).isNumber() || !Double.isFinite(node.path(key).doubleValue())) {
            throw lacks(key);
        }
        return node.path(key).doubleValue();
    }

    private String text(JsonNode node, String key) {
        if (!node.path(key).isTextual()) {
            throw lacks(key);
        }
        return node.path(key).textValue();
    }

    private InputException lacks(String key) {
        return new InputException(
                new Location(file.toString(), 0),
                "These are not the results of an assessment: they have no valid " + key + ".",
                "Give a results.json as windlass run wrote it.");
    }
}
