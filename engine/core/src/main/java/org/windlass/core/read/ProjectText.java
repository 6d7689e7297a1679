package org.windlass.core.read;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.read.Node;
import org.windlass.api.results.Provenance;
import org.windlass.core.project.Project;
import org.windlass.host.options.Key;
import org.windlass.host.options.Overrides;
import org.windlass.io.Bytes;
import org.windlass.io.Sha256;
import org.windlass.io.text.Utf8Text;
import org.windlass.io.tree.Yaml;

/** A project file as it was when it was loaded, and the changes to make to it, each as {@code key=value}. */
public final class ProjectText implements Serializable {
    public static final int MOST_MEGABYTES = 2;

    private final String path;
    private final byte[] raw;
    private final List<String> overrides;

    private ProjectText(String path, byte[] raw, List<String> overrides) {
        this.path = path;
        this.raw = raw;
        this.overrides = overrides;
    }

    public static ProjectText load(Path fileOrFolder) {
        Path path = ProjectFile.locate(fileOrFolder);
        return new ProjectText(
                path.toString(), Bytes.read(path, MOST_MEGABYTES, new Location(path.toString(), 0)), List.of());
    }

    /** A text that stands in for the file. */
    public static ProjectText of(Path file, byte[] raw) {
        return new ProjectText(file.toString(), raw.clone(), List.of());
    }

    /** After those that it has. */
    public ProjectText with(List<String> more) {
        return new ProjectText(
                path, raw, Stream.concat(overrides.stream(), more.stream()).toList());
    }

    public Path path() {
        return Path.of(path);
    }

    /** Where the project's paths start. */
    public Path folder() {
        return requireNonNullElse(path().getParent(), Path.of(""));
    }

    public List<String> overrides() {
        return overrides;
    }

    public Provenance.Input asInput() {
        return new Provenance.Input(path().getFileName().toString(), Sha256.of(raw));
    }

    /** With its changes. Throws if the file cannot be parsed at all, and leaves faults in the changes among the problems. */
    public Node parse(Findings findings, Problems problems) {
        Location whole = new Location(path, 0);
        if (!Utf8Text.isText(raw)) {
            throw new InputException(whole, "This is not a text file.", "Give the project's YAML file, or its folder.");
        }
        Utf8Text text = Utf8Text.decode(raw.clone());
        text.warning(path().getFileName().toString()).ifPresent(findings::warning);
        Node root = Yaml.parse(text.toString(), line -> new Location(path, line));
        if (!(root instanceof Node.Mapping)) {
            throw new InputException(
                    whole,
                    "This is not a project file: it holds no keys.",
                    "A project starts with format: 1 and a list of masts. See sites/demo/project.yaml.");
        }
        for (String override : overrides) {
            Node before = root;
            root = problems.attempt(() -> Overrides.apply(before, override, Key.of(Project.class)))
                    .orElse(before);
        }
        return root;
    }
}
