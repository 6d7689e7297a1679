package org.windlass.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md. It runs the blocks of sh, puts those of yaml in the project, and holds those of text against what was printed. */
class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
    private static final Pattern KEY = Pattern.compile("^ *(- name: \\S+|- \\{column: [^,]+,|\\w+:)");

    @TempDir
    Path scratch;

    private Path folder;
    private final List<String> printed = new ArrayList<>();

    @Test
    void thePageCanBeFollowedAndItsFiguresHold() throws IOException, InterruptedException {
        String page = Files.readString(Product.ROOT.resolve("docs/tutorial.md"));
        folder = Files.createDirectory(scratch.resolve("my sites"));
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            List<String> lines = block.group(2).lines().toList();
            switch (block.group(1)) {
                case "sh" -> run(lines);
                case "yaml" -> edit(lines);
                case "text" -> expect(lines);
                default -> throw new AssertionError("A block that cannot be followed: " + block.group());
            }
        }

        List<String> warnings = Product.parse(Files.readString(folder.resolve("first/results.json")))
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("level").asText().equals("warning"))
                .map(finding -> finding.get("message").asText())
                .toList();
        assertThat(warnings)
                .zipSatisfy(
                        firstColumn(page, "The warning starts"),
                        (warning, start) -> assertThat(warning).startsWith(start));
        assertThat(folder.resolve("first/report.html")).content().contains(firstColumn(page, "Chapter"));
        assertThat(folder.resolve("first/tables.xlsx")).exists();
        assertThat(folder.resolve("project.yaml")).content().doesNotContain("# FILL IN");
        // The sentence that repeats the second run's figures
        assertThat(found(page, "(?s)exceeds ([\\d.]+ )GWh a year.*?, and ([\\d.]+ )with nine"))
                .satisfies(figures -> assertThat(page)
                        .containsPattern("\nP50 +" + figures.group(1).strip() + "\n")
                        .containsPattern("\nP90 over 10 years +" + figures.group(2)));
    }

    private void run(List<String> commands) throws IOException, InterruptedException {
        printed.clear();
        for (String command : commands) {
            if (command.startsWith("cd ")) {
                folder = folder.resolve(command.substring("cd ".length()));
            } else if (!command.startsWith("export ")) {
                Product.Outcome outcome = command.startsWith("windlass ") ? windlass(command) : shell(command);
                assertThat(outcome.code()).as("%s%n%s", command, outcome.err()).isZero();
                printed.addAll(outcome.out()
                        .replace(folder + File.separator, "")
                        .lines()
                        .toList());
            }
        }
    }

    /** In this Java, which spares a start for each. It cannot change its folder, so the paths are made absolute. */
    private Product.Outcome windlass(String command) {
        List<String> words = List.of(command.split(" ", -1));
        return Product.windlass(Stream.concat(
                        Stream.of(words.get(1)),
                        words.stream()
                                .skip(2)
                                .map(word -> word.startsWith("--")
                                        ? word
                                        : folder.resolve(word).toString()))
                .toArray());
    }

    private Product.Outcome shell(String command) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
        shell.environment().put("WINDLASS", Product.ROOT.toString());
        return Product.outcomeOf(shell, scratch);
    }

    /** A block that starts with a new key is added. In any other, each line replaces the next that has its key. */
    private void edit(List<String> lines) throws IOException {
        Path file = folder.resolve("project.yaml");
        List<String> project = new ArrayList<>(Files.readAllLines(file));
        if (project.stream().noneMatch(line -> line.startsWith(keyOf(lines.get(0))))) {
            project.addAll(lines);
        } else {
            int at = 0;
            for (String line : lines) {
                while (at < project.size() && !project.get(at).startsWith(keyOf(line))) {
                    at++;
                }
                assertThat(at).as("The draft's line for %s", line).isLessThan(project.size());
                project.set(at++, line);
            }
        }
        Files.write(file, project);
    }

    /** An ellipsis stands for lines that are left out, or for the rest of one. */
    private void expect(List<String> lines) {
        assertThat(String.join("\n", printed) + "\n")
                .containsSubsequence(lines.stream()
                        .filter(line -> !line.equals("…"))
                        .map(line -> (line + "\n").replace("…\n", ""))
                        .toList());
    }

    private static String keyOf(String line) {
        return KEY.matcher(line).results().findFirst().orElseThrow().group();
    }

    private static List<String> firstColumn(String page, String heading) {
        return found(page, "(?s)\n\\| " + heading + " \\|.*?-\\|\n(.*?)\n\n")
                .group(1)
                .lines()
                .map(row -> row.split("\\|", -1)[1].replace("`", "").strip())
                .toList();
    }

    private static MatchResult found(String page, String pattern) {
        return Pattern.compile(pattern).matcher(page).results().findFirst().orElseThrow();
    }
}
