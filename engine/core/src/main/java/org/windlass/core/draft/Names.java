package org.windlass.core.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.windlass.io.text.Wildcards;

/** Names and patterns from the paths of files. */
final class Names {
    private static final int MOST_LISTED = 3;

    private final Set<String> taken = new HashSet<>();

    static String stem(String path) {
        String stem = path.substring(path.lastIndexOf('/') + 1)
                .replaceFirst("(?i)(\\.[a-z][a-z0-9]{1,6})?(\\.gz|\\.zip)?$", "");
        return stem.isBlank() ? "unnamed" : stem.strip();
    }

    /** What the names of several files start with, without the date that tells them apart. Names that are only dates give {@code otherwise}. */
    static String shared(List<String> paths, String otherwise) {
        String first = stem(paths.get(0));
        String start = paths.size() == 1
                ? first
                : StringUtils.getCommonPrefix(paths.stream().map(Names::stem).toArray(String[]::new))
                        .replaceFirst("[\\s_.-][\\d\\s_.-]*$", "");
        return Stream.of(start, first)
                .filter(name -> paths.size() == 1 || name.chars().anyMatch(Character::isLetter))
                .findFirst()
                .orElse(otherwise);
    }

    /** One pattern for many files, if it matches no other file of the folder; else the paths themselves. */
    static List<String> patterns(List<String> paths, List<String> all) {
        if (paths.size() <= MOST_LISTED) {
            return paths;
        }
        String start = StringUtils.getCommonPrefix(paths.toArray(String[]::new));
        String end = StringUtils.reverse(StringUtils.getCommonPrefix(paths.stream()
                .map(path -> StringUtils.reverse(path.substring(start.length())))
                .toArray(String[]::new)));
        String pattern =
                start.replaceFirst("[\\d_-]*\\d[_-]?$", "") + "*" + end.substring(Math.max(0, end.indexOf('.')));
        boolean oneFolder = paths.stream().allMatch(path -> path.indexOf('/', start.length()) < 0);
        return oneFolder
                        && all.stream()
                                        .filter(path -> Wildcards.fits(pattern, path))
                                        .count()
                                == paths.size()
                ? List.of(pattern)
                : paths;
    }

    /** The name itself, or with a number if it was given before. */
    String unique(String name) {
        String free = name;
        for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
            free = name + " " + n;
        }
        return free;
    }
}
