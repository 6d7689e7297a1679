package org.windlass.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A whole document.
 *
 * @param kind what it is, above its title
 * @param summary follows the figures, and comes before the warnings
 */
public record Page(
        String kind,
        String title,
        List<Figure> figures,
        List<Block> summary,
        List<String> warnings,
        List<Section> sections,
        String engine) {
    private static final int MOST_UNNUMBERED = 4;

    /** One of the numbers at its head. */
    public record Figure(String label, String value, String unit) {}

    public record Section(String title, List<Block> blocks) {}

    public String html() {
        try (Reader template = resource("page.html")) {
            return Mustache.compiler()
                    .withEscaper(Html::escape)
                    .withLoader(Page::resource)
                    .compile(template)
                    .execute(new View(this));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All its tables, in order. */
    public List<Grid> grids() {
        return Stream.concat(summary.stream(), sections.stream().flatMap(section -> section.blocks().stream()))
                .filter(Grid.class::isInstance)
                .map(Grid.class::cast)
                .toList();
    }

    /** What the template sees. */
    record View(Page page, String summary, boolean numbered, List<Part> parts) {
        View(Page page) {
            this(
                    page,
                    joined(page.summary()) + joined(Block.notes("Warnings", "warnings", page.warnings())),
                    page.sections().size() > MOST_UNNUMBERED,
                    IntStream.range(0, page.sections().size())
                            .mapToObj(i -> new Part(
                                    i + 1,
                                    page.sections().get(i).title(),
                                    joined(page.sections().get(i).blocks())))
                            .toList());
        }
    }

    record Part(int number, String title, String body) {}

    private static String joined(List<Block> blocks) {
        return blocks.stream().map(Block::html).collect(joining());
    }

    private static Reader resource(String name) {
        return new InputStreamReader(requireNonNull(Page.class.getResourceAsStream(name)), UTF_8);
    }
}
