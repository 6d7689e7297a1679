package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windlass.host.plugin.PluginHost;

/** The manual's generated parts are current, and its links lead somewhere. */
class ManualIT {
    private static final String MARK = "<!-- The rest of this page is generated from the option records. -->\n";
    private static final Path DOCS = Product.ROOT.resolve("docs");

    private static void assertEndsWith(Path page, String generated) throws IOException {
        String text = Files.readString(page);
        assertThat(text).contains(MARK);
        Recorded.assertCurrent(page, text.substring(0, text.indexOf(MARK)) + MARK + generated);
    }

    @Test
    void theKeysAreThoseOfTheRecords() throws IOException {
        assertEndsWith(DOCS.resolve("project-file.md"), ReferencePages.keys());
    }

    @Test
    void theMethodsAreThoseThatShip() throws IOException {
        try (PluginHost host = Product.host()) {
            assertEndsWith(DOCS.resolve("methods.md"), ReferencePages.methods(host.catalog()));
        }
    }

    @Test
    void everyCommandAndFlagIsExplained() throws IOException {
        String page = Files.readString(DOCS.resolve("commands.md"));

        assertThat(Surface.ofCommands())
                .allSatisfy(line ->
                        assertThat(page).contains("windlass " + line.split(":", -1)[0], line.split("[ =]", -1)[1]));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.walk(DOCS)) {
            pages = Stream.concat(
                            Stream.of(Product.ROOT.resolve("README.md"), Product.DEMO.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link : Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)")
                    .matcher(prose(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> ReferencePages.anchor(line.replaceFirst("#+ ", "")))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }
}
