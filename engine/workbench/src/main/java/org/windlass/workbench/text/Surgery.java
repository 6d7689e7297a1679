package org.windlass.workbench.text;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Changes one value of a YAML text with line feeds, and leaves every other letter where it is. A comment within what is removed stays, on a line of its own. */
final class Surgery {
    private final String text;
    private final Span root;

    Surgery(String text) {
        this.text = text;
        root = Span.of(text);
    }

    /** A step of a path is a key, or the place of an item; the place after the last adds one. {@code yaml} is on one line. */
    String set(List<String> path, String yaml) {
        return set(root, path, yaml);
    }

    /** A block of keys that would be left empty goes too. */
    String remove(List<String> path) {
        List<String> above = path.subList(0, path.size() - 1);
        Optional<Span> parent = find(above);
        int index = parent.map(span -> span.indexOf(path.get(above.size()))).orElse(-1);
        if (index < 0) {
            return text;
        }
        if (parent.orElseThrow().values().size() > 1) {
            return remove(parent.orElseThrow(), index);
        }
        boolean keyed = !above.isEmpty()
                && find(above.subList(0, above.size() - 1)).orElseThrow().kind() == Span.Kind.BLOCK;
        return parent.orElseThrow().kind() == Span.Kind.LIST
                ? set(above, "[]")
                : keyed ? remove(above) : set(above, "{}");
    }

    private Optional<Span> find(List<String> path) {
        Optional<Span> found = Optional.of(root);
        for (String step : path) {
            found = found.filter(span -> span.indexOf(step) >= 0)
                    .map(span -> span.values().get(span.indexOf(step)));
        }
        return found;
    }

    private String set(Span parent, List<String> path, String yaml) {
        int index = parent.indexOf(path.get(0));
        List<String> rest = path.subList(1, path.size());
        if (index < 0) {
            return add(parent, path, yaml);
        }
        Span old = parent.values().get(index);
        if (!rest.isEmpty() && (old.kind() == Span.Kind.BLOCK || old.kind() == Span.Kind.LIST)) {
            return set(old, rest, yaml);
        }
        String value = nested(rest, yaml);
        // A bare id stands for a block with that method.
        if (value.startsWith("{")
                && !rest.isEmpty()
                && !rest.get(0).equals("method")
                && !old.text().matches("|~|(?i)null")) {
            value = "{method: " + text.substring(old.start(), old.end()) + ", " + value.substring(1);
        }
        boolean afterColon = parent.kind() == Span.Kind.BLOCK && (!old.flow() || old.start() == old.end());
        return afterColon
                ? splice(text.indexOf(':', parent.keys().get(index).end()) + 1, old.end(), " " + value)
                : splice(old.start(), old.end(), (old.start() == old.end() ? " " : "") + value);
    }

    private String add(Span parent, List<String> path, String yaml) {
        List<String> rest = path.subList(1, path.size());
        boolean list = parent.kind() == Span.Kind.LIST;
        int count = parent.values().size();
        if (parent.flow()) {
            int place = count == 0
                    ? parent.end() - 1
                    : parent.values().get(count - 1).end();
            return splice(
                    place, place, (count == 0 ? "" : ", ") + (list ? "" : path.get(0) + ": ") + nested(rest, yaml));
        }
        String indent = " ".repeat(start(parent, count - 1) - lineStart(start(parent, count - 1)));
        String entry = list
                ? "- " + nested(rest, yaml)
                : path.get(0) + ":"
                        + (!rest.isEmpty() && isPlace(rest.get(0))
                                ? "\n" + indent + "  - " + nested(rest.subList(1, rest.size()), yaml)
                                : " " + nested(rest, yaml));
        int place = lineEnd(parent.end());
        return splice(place, place, (parent.start() == root.start() && !list ? "\n\n" : "\n") + indent + entry);
    }

    private String remove(Span parent, int index) {
        int start = start(parent, index);
        int end = parent.values().get(index).end();
        if (!parent.flow() && text.substring(lineStart(start), start).isBlank()) {
            return splice(lineStart(start), Math.min(text.length(), lineEnd(end) + 1), "");
        }
        return index + 1 < parent.values().size()
                ? splice(start, start(parent, index + 1), "")
                : splice(parent.values().get(index - 1).end(), end, "");
    }

    /** Of an entry: its key, its dash or its value. */
    private int start(Span parent, int index) {
        int value = parent.values().get(index).start();
        return parent.kind() == Span.Kind.BLOCK
                ? parent.keys().get(index).start()
                : parent.flow() ? value : text.lastIndexOf('-', value - 1);
    }

    private String splice(int from, int until, String replacement) {
        BitSet inScalars = new BitSet();
        root.all()
                .filter(span -> span.kind() == Span.Kind.SCALAR)
                .forEach(span -> inScalars.set(span.start(), span.end()));
        int line = lineStart(from);
        String indent = text.substring(line, lineEnd(line)).replaceFirst("(?s)[^ ].*", "");
        StringBuilder comments = new StringBuilder();
        for (int mark = text.indexOf('#', from);
                mark >= 0 && mark < until;
                mark = text.indexOf('#', inScalars.get(mark) ? mark + 1 : lineEnd(mark))) {
            if (!inScalars.get(mark)) {
                comments.append(indent).append(text, mark, lineEnd(mark)).append('\n');
            }
        }
        return text.substring(0, line) + comments + text.substring(line, from) + replacement + text.substring(until);
    }

    private static String nested(List<String> path, String yaml) {
        if (path.isEmpty()) {
            return yaml;
        }
        String inner = nested(path.subList(1, path.size()), yaml);
        return isPlace(path.get(0)) ? "[" + inner + "]" : "{" + path.get(0) + ": " + inner + "}";
    }

    private static boolean isPlace(String step) {
        return step.matches("\\d+");
    }

    private int lineStart(int place) {
        return text.lastIndexOf('\n', place - 1) + 1;
    }

    private int lineEnd(int place) {
        int end = text.indexOf('\n', place);
        return end < 0 ? text.length() : end;
    }
}
