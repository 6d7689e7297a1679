package org.windlass.host.options;

import java.util.regex.Pattern;

/** Spells paths for results, which must not depend on the machine. */
public final class FileNames {
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?/.*", Pattern.DOTALL);

    private FileNames() {}

    public static boolean isAbsolute(String path) {
        return ABSOLUTE.matcher(path.replace('\\', '/')).matches();
    }

    /** A relative path with forward slashes; of an absolute path, only its last name. */
    public static String withoutRoot(String path) {
        String slashed = path.replace('\\', '/');
        return isAbsolute(slashed) ? slashed.substring(slashed.lastIndexOf('/') + 1) : slashed;
    }
}
