package org.windlass.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Users' text as file names. */
public final class SafeNames {
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
    private static final Pattern EXTENSION = Pattern.compile("\\.\\p{Alnum}{1,8}$");
    private static final int LONGEST_NAME_BYTES = 150;

    private SafeNames() {}

    /** Folders and a name, joined by forward slashes. */
    public static String path(List<String> names) {
        return names.stream().map(SafeNames::of).collect(joining("/"));
    }

    /**
     * A name that is safe on every system. Other characters than letters, digits and a few signs are written as in a URL,
     * so different names stay different. A very long name is cut and gets a digest, and keeps its extension.
     */
    static String of(String written) {
        StringBuilder name = new StringBuilder();
        boolean device = WINDOWS_DEVICE.matcher(written).matches();
        for (int c : written.codePoints().toArray()) {
            boolean first = name.length() == 0;
            if ((Character.isLetterOrDigit(c) && !(first && device)) || (!first && " .-_+(),".indexOf(c) >= 0)) {
                name.appendCodePoint(c);
            } else {
                name.append(HexFormat.of()
                        .withUpperCase()
                        .withPrefix("%")
                        .formatHex(Character.toString(c).getBytes(UTF_8)));
            }
            if (name.toString().getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
                return name + "~" + UUID.nameUUIDFromBytes(written.getBytes(UTF_8))
                        + EXTENSION
                                .matcher(written)
                                .results()
                                .map(MatchResult::group)
                                .collect(joining());
            }
        }
        return name.toString();
    }

    /** The name, or else the name with the first number from 2 that is not taken in any letter case. It is then taken. */
    public static String unique(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
            free = name + "-" + number;
        }
        return free;
    }
}
