package org.windlass.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Problem;
import org.windlass.api.Words;
import org.windlass.api.results.Finding;
import org.windlass.core.Progress;
import org.windlass.headless.Narrator;
import org.windlass.headless.Product;

/** Standard output and error. Control characters in users' text are shown as escapes, and never reach the terminal. */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");
    private static final int MOST_PROBLEMS = 50;

    void result(String line) {
        out.println(harmless(line));
    }

    void note(String line) {
        err.println(harmless(line));
    }

    Progress narrator() {
        return new Narrator(interactive ? this::note : work -> {}, this::note, () -> false);
    }

    /** {@code page} is null if it was not written. */
    void product(Product product, boolean json, @Nullable Path page) {
        if (json) {
            out.print(product.json());
            return;
        }
        product.lines().forEach(this::result);
        if (page != null) {
            result("");
            result("Page: " + page);
        }
    }

    void warnings(List<Finding> findings) {
        findings.stream()
                .filter(finding -> finding.level() == Finding.Level.WARNING)
                .forEach(finding -> note("warning: " + finding.message()));
    }

    /** Errors start with their place, as a compiler's do, so that editors can jump to it. */
    void problems(String prefix, List<Problem> problems) {
        for (Problem problem : problems.subList(0, Math.min(MOST_PROBLEMS, problems.size()))) {
            note(prefix + (problem.location() == null ? "" : problem.location() + ": ") + problem.cause());
            note("  " + problem.remedy());
        }
        if (problems.size() > MOST_PROBLEMS) {
            note(Words.count(problems.size() - MOST_PROBLEMS, "more fault") + " not shown.");
        }
    }

    private static String harmless(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }
}
