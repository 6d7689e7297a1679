package org.windlass.core;

import java.nio.file.Path;
import java.util.List;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Problems;
import org.windlass.core.read.ProjectText;

/** A project as it was when it was loaded, with any changes. It is immutable, and no change touches the file. */
public final class Scenario {
    private final ProjectText text;

    private Scenario(ProjectText text) {
        this.text = text;
    }

    /**
     * Reads a project file, or the project.yaml of a folder. Its keys and its data are read when it is checked or run.
     *
     * @throws InputException if there is no such file, or it is not YAML
     */
    public static Scenario load(Path fileOrFolder) {
        ProjectText text = ProjectText.load(fileOrFolder);
        text.parse(Findings.NONE, new Problems());
        return new Scenario(text);
    }

    /**
     * With another value, as {@code --set} would give it.
     *
     * @param key a path such as {@code wake.decay}, {@code losses[0].percent} or {@code masts.M1.period}
     * @param yaml such as {@code turbopark} or <code>{from: 2022-01-01}</code>; empty removes the key
     */
    public Scenario with(String key, String yaml) {
        return new Scenario(text.with(List.of(key + "=" + yaml)));
    }

    /** With another number. */
    public Scenario with(String key, double value) {
        return with(key, String.valueOf(value));
    }

    ProjectText text() {
        return text;
    }
}
