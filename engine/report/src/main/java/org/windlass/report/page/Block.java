package org.windlass.report.page;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** One thing in a section. */
public interface Block {
    /** With all of the user's text escaped. */
    String html();

    /** A paragraph. */
    static Block text(String text) {
        return () -> "<p>" + Html.escape(text) + "</p>\n";
    }

    /** A list under a heading, in one of the page's own classes. There is no block if it is empty. */
    static List<Block> notes(String heading, String style, List<String> items) {
        return items.isEmpty()
                ? List.of()
                : List.of(() -> "<div class=\"" + style + "\"><h3>" + Html.escape(heading) + "</h3>\n"
                        + list(items).html() + "</div>\n");
    }

    /** A list that is folded away, and is not printed. */
    static Block folded(String heading, List<String> items) {
        return () -> "<details class=\"more notes\"><summary>" + Html.escape(heading) + "</summary>\n"
                + list(items).html() + "</details>\n";
    }

    /** A list; nothing if it is empty. */
    static Block list(List<String> items) {
        return () -> items.isEmpty()
                ? ""
                : items.stream()
                        .map(item -> "<li>" + Html.escape(item) + "</li>\n")
                        .collect(joining("", "<ul>\n", "</ul>\n"));
    }
}
