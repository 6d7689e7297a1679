package org.windlass.core.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Problems;
import org.windlass.api.read.Node;
import org.windlass.core.project.Project;
import org.windlass.host.options.Binder;
import org.windlass.host.plugin.Catalog;

/** A project file with its overrides, bound as far as its faults allow. */
public final class ProjectFile {
    public static final String USUAL_NAME = "project.yaml";

    private final Binder binder;
    private final Optional<Project> project;

    /** Throws if the file cannot be parsed at all. Faults in its keys go to the problems. */
    public ProjectFile(ProjectText text, Catalog catalog, Findings findings, Problems problems) {
        Node root = text.parse(findings, problems);
        binder = new Binder(catalog, problems);
        project = binder.bind(root, Project.class);
    }

    /** The project file that an argument stands for. */
    public static Path locate(Path fileOrFolder) {
        Path file = Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(USUAL_NAME) : fileOrFolder;
        if (!Files.exists(file)) {
            throw new InputException(
                    new Location(file.toString(), 0),
                    "There is no such project file.",
                    "Give the path of a project file, or of a folder that holds " + USUAL_NAME + ".");
        }
        return file;
    }

    /** Empty if the file has faults. */
    public Optional<Project> project() {
        return project;
    }

    /** See {@link Binder#sound}. */
    public <T> List<T> sound(Class<T> type) {
        return binder.sound(type);
    }

    /** Without those of the study, on which no result depends. */
    public List<Binder.Bound> settings() {
        return binder.bound().stream()
                .filter(bound -> !bound.setting().key().startsWith("study."))
                .toList();
    }
}
