package org.windlass.headless.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windlass.api.Location;
import org.windlass.api.Words;
import org.windlass.api.results.Provenance;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.output.ResultsJson;
import org.windlass.core.pipeline.Finished;
import org.windlass.headless.ResultFiles;
import org.windlass.io.Bytes;
import org.windlass.io.text.Utf8Text;

/** Holds stored results against those that the project gives now. */
public final class Verification {
    /** The keys of sentences, which hold rounded numbers. */
    private static final Set<String> PROSE = Set.of("message", "origin", "combination");

    /** The parts of the results that describe the others, and that any release may reword or extend. */
    private static final Set<String> DESCRIPTIONS = Set.of("findings", "assumptions", "tables", "charts");

    private final List<String> differences = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Whether every number so far has the same bits. */
    private boolean sameBits = true;

    /** Whether the stored results are those of another version of the engine or of a plugin. */
    private boolean otherVersion;

    /** What differs and is no fault in another version. */
    private final Set<String> reworded = new LinkedHashSet<>();

    private int numbers;
    private int files;

    private Verification() {}

    /** {@code run} was calculated without any cache. {@code withFiles} asks for the other files of the folder too. */
    public static Verification of(Stored stored, boolean withFiles, Finished run) {
        Verification verification = new Verification();
        String json = ResultsJson.of(run.results());
        verification.compare(stored.provenance(), run.results().provenance());
        JsonNode fresh = Stored.parse(stored.file(), json).root();
        verification.compare("", "", stored.root(), fresh);
        if (withFiles && verification.differences.isEmpty()) {
            verification.compareFiles(stored.file().toAbsolutePath().resolveSibling(""), ResultFiles.of(run, json));
        }
        if (!verification.reworded.isEmpty()) {
            verification.notes.add("Another version words or draws these differently, so they are not vouched for: "
                    + Words.list(verification.reworded) + ".");
        }
        return verification;
    }

    /** The inputs and options first. None means that the results follow from the inputs. */
    public List<String> differences() {
        return List.copyOf(differences);
    }

    /** What is no fault: other versions, and files that are not there. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public String summary() {
        return Words.count(numbers, "number")
                + (sameBits ? " agree to the bit" : " agree within 1e-6")
                + (files == 0 ? "." : ", and " + Words.count(files, "other file") + " too.");
    }

    private void compare(Provenance stored, Provenance fresh) {
        List<Change> changes = Change.between(stored, fresh);
        otherVersion = changes.stream().anyMatch(Verification::isOfVersion);
        for (Change change : changes) {
            String sentence = (change.kind() == Change.Kind.ENGINE ? "" : "The " + Words.keyword(change.kind()) + " ")
                    + change.name() + " was " + change.shown(change.before()) + ", and is now "
                    + change.shown(change.after()) + ".";
            (isOfVersion(change) || (otherVersion && isNewDefault(change, fresh)) ? notes : differences).add(sentence);
        }
    }

    private static boolean isOfVersion(Change change) {
        return change.kind() == Change.Kind.ENGINE
                || (change.kind() == Change.Kind.PLUGIN && change.before() != null && change.after() != null);
    }

    private static boolean isNewDefault(Change change, Provenance fresh) {
        return change.kind() == Change.Kind.OPTION
                && change.before() == null
                && fresh.options().stream()
                        .anyMatch(option -> option.byDefault() && option.key().equals(change.name()));
    }

    private void compare(String path, String key, JsonNode stored, JsonNode fresh) {
        if (otherVersion && (stored.isMissingNode() || DESCRIPTIONS.contains(path) || PROSE.contains(key))) {
            if (!stored.equals(fresh)) {
                reworded.add(key);
            }
        } else if (stored.isObject() && fresh.isObject()) {
            Stream.concat(fresh.propertyStream(), stored.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .filter(name -> !(path.isEmpty() && name.equals("provenance")))
                    .forEachOrdered(name -> compare(
                            path.isEmpty() ? name : path + "." + name, name, stored.path(name), fresh.path(name)));
        } else if (stored.isArray() && fresh.isArray() && stored.size() == fresh.size()) {
            for (int i = 0; i < fresh.size(); i++) {
                JsonNode name = fresh.get(i).path("name");
                compare(
                        path + "[" + (name.isTextual() ? name.textValue() : String.valueOf(i)) + "]",
                        key,
                        stored.get(i),
                        fresh.get(i));
            }
        } else if (!agree(key, stored, fresh)) {
            differences.add(path + " is " + shown(stored) + ", but the inputs give " + shown(fresh) + ".");
        }
    }

    private boolean agree(String key, JsonNode stored, JsonNode fresh) {
        if (stored.isNumber() && fresh.isNumber()) {
            numbers++;
            sameBits &= stored.doubleValue() == fresh.doubleValue();
            return Tolerance.allows(stored.doubleValue(), fresh.doubleValue());
        }
        return stored.equals(fresh)
                || (PROSE.contains(key)
                        && !sameBits
                        && stored.isTextual()
                        && fresh.isTextual()
                        && Tolerance.allows(stored.textValue(), fresh.textValue()));
    }

    private static String shown(JsonNode node) {
        return node.isMissingNode()
                ? "missing"
                : node.isArray()
                        ? "a list of " + node.size()
                        : node.isObject()
                                ? "a block"
                                : node.isTextual() ? Words.quote(node.textValue()) : node.asText();
    }

    private void compareFiles(Path folder, List<ResultFolder.Output> outputs) {
        List<String> absent = new ArrayList<>();
        for (ResultFolder.Output output : outputs) {
            Path file = folder.resolve(output.name());
            Optional<byte[]> fresh = output.name().equals(ResultFiles.JSON)
                    ? Optional.empty()
                    : output.content().get();
            if (fresh.isPresent() && Files.exists(file)) {
                compareFile(
                        output.name(),
                        Bytes.read(file, Integer.MAX_VALUE >> 20, new Location(file.toString(), 0)),
                        fresh.get());
            } else if (fresh.isPresent()) {
                absent.add(output.name());
            }
        }
        if (!absent.isEmpty()) {
            notes.add("Not in the folder, and so not checked: " + Words.list(absent) + ".");
        }
    }

    private void compareFile(String name, byte[] stored, byte[] fresh) {
        boolean text = Utf8Text.isText(fresh);
        if (Arrays.equals(stored, fresh)
                || (text
                        && agree(
                                new String(stored, UTF_8).replace("\r\n", "\n"),
                                new String(fresh, UTF_8).replace("\r\n", "\n")))) {
            files++;
        } else if (otherVersion) {
            reworded.add(name);
        } else {
            differences.add("The file " + name + " is not the one that the inputs give.");
        }
    }

    private boolean agree(String stored, String fresh) {
        return stored.equals(fresh) || (!sameBits && Tolerance.allows(stored, fresh));
    }
}
