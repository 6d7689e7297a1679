package org.windlass.host.options;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.windlass.api.read.Node;

/** YAML on one line, for the results. */
public final class Spelling {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i)null$)-?[\\p{L}\\p{N}][\\p{L}\\p{N}_./-]*");

    private Spelling() {}

    /** For people. */
    public static String of(Node node) {
        if (node instanceof Node.Mapping block) {
            return block.entries().stream().map(Spelling::of).collect(joining(", ", "{", "}"));
        }
        return node instanceof Node.Scalar scalar
                ? scalar.text()
                : node.items().stream().map(Spelling::of).collect(joining(", ", "[", "]"));
    }

    /** So that it reads back as the same value. */
    public static String yaml(Node node) {
        if (node instanceof Node.Mapping block) {
            return block.entries().stream()
                    .map(entry -> yaml(entry.key()) + ": " + yaml(entry.value()))
                    .collect(joining(", ", "{", "}"));
        }
        if (node instanceof Node.Scalar scalar) {
            return scalar.absent() ? "null" : yaml(scalar.text());
        }
        return node.items().stream().map(Spelling::yaml).collect(joining(", ", "[", "]"));
    }

    public static String yaml(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : text.codePoints()
                        .mapToObj(c -> c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : Character.isISOControl(c)
                                        ? "\\x" + HexFormat.of().toHexDigits((byte) c)
                                        : Character.toString(c))
                        .collect(joining("", "\"", "\""));
    }

    /** A method's id with the options that were written for it, which are the block's keys but the {@code others}. */
    static String label(String id, Node.Mapping block, List<String> others) {
        String written = block.entries().stream()
                .filter(entry -> !others.contains(entry.key().toLowerCase(Locale.ROOT)))
                .map(Spelling::of)
                .collect(joining(", "));
        return written.isEmpty() ? id : id + " (" + written + ")";
    }

    private static String of(Node.Entry entry) {
        return entry.key() + ": " + of(entry.value());
    }
}
