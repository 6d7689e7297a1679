package org.windlass.headless;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.core.output.SafeNames;
import org.windlass.core.read.ProjectFile;

/** Finds the projects that a command names, and gives each a name of its own. */
public final class Projects {
    private static final String USUAL_NAMES = "(?i)project\\.ya?ml";
    private static final int MOST = 20_000;

    /** The file may be missing: that is the one project's fault, and stops no other. */
    public record Listed(String name, Path file) {}

    private Projects() {}

    /** In the order given. A folder without a project file stands for all those below it, and one that is given twice counts once. */
    public static List<Listed> of(List<Path> given) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : given) {
            filesOf(path.toAbsolutePath().normalize()).forEach(file -> files.putIfAbsent(real(file), file));
            if (files.size() > MOST) {
                throw new InputException(
                        new Location(path.toString(), 0),
                        "The projects are past the limit of " + MOST + ".",
                        "Split them into several runs.");
            }
        }
        List<List<String>> paths = files.values().stream().map(Projects::words).toList();
        Map<String, Integer> uses = new HashMap<>();
        paths.forEach(path -> IntStream.rangeClosed(1, path.size())
                .forEach(count -> uses.merge(last(path, count).toLowerCase(Locale.ROOT), 1, Integer::sum)));
        Set<String> taken = new HashSet<>();
        List<Listed> all = new ArrayList<>();
        for (Path file : files.values()) {
            List<String> path = paths.get(all.size());
            String shortest = IntStream.rangeClosed(1, path.size())
                    .mapToObj(count -> last(path, count))
                    .filter(name -> uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0) == 1)
                    .findFirst()
                    .orElse(last(path, 1));
            all.add(new Listed(SafeNames.unique(shortest, taken), file));
        }
        return all;
    }

    private static List<Path> filesOf(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> found = new ArrayList<>();
        if (!Files.exists(path.resolve(ProjectFile.USUAL_NAME), LinkOption.NOFOLLOW_LINKS)) {
            search(path, new HashSet<>(), found);
        }
        return found.isEmpty() ? List.of(path.resolve(ProjectFile.USUAL_NAME)) : found;
    }

    /** A folder that cannot be listed may hide projects, so it counts as one that fails. */
    private static void search(Path folder, Set<Path> seen, List<Path> found) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> all = seen.add(folder.toRealPath()) && found.size() <= MOST
                    ? entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                            .sorted()
                            .toList()
                    : List.of();
            all.stream()
                    .filter(entry -> entry.getFileName().toString().matches(USUAL_NAMES))
                    .forEachOrdered(found::add);
            all.stream().filter(Files::isDirectory).forEachOrdered(entry -> search(entry, seen, found));
        } catch (IOException | UncheckedIOException e) {
            found.add(folder.resolve(ProjectFile.USUAL_NAME));
        }
    }

    private static Path real(Path file) {
        try {
            // Its data are found from where the file is named, even if it is a link.
            return requireNonNullElse(file.getParent(), file).toRealPath().resolve(file.getFileName());
        } catch (IOException missing) {
            return file;
        }
    }

    /** Its folders, and its own name unless that is the usual one. */
    private static List<String> words(Path file) {
        List<String> words = new ArrayList<>();
        file.forEach(part -> words.add(part.toString()));
        String own = words.remove(words.size() - 1);
        if (!own.matches(USUAL_NAMES) || words.isEmpty()) {
            words.add(own.replaceFirst("(?i)(?<=.)\\.ya?ml$", ""));
        }
        return words;
    }

    private static String last(List<String> words, int count) {
        return String.join("-", words.subList(words.size() - count, words.size()));
    }
}
