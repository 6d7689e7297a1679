package org.windlass.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Problems;
import org.windlass.headless.Product;
import org.windlass.headless.audit.Diff;
import org.windlass.headless.audit.DiffPage;
import org.windlass.headless.audit.Stored;
import picocli.CommandLine;

@CommandLine.Command(
        name = "diff",
        description = "Say what changed between two results, and at which stage P50 and P90 moved.")
final class DiffCommand extends Subcommand {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "A",
            description = "The earlier result folder, or its results.json.")
    Path before = Path.of("");

    @CommandLine.Parameters(index = "1", paramLabel = "B", description = "The later one.")
    Path after = Path.of("");

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write it there, as a page, CSV and JSON.")
    @Nullable
    Path out;

    @CommandLine.Option(names = "--json", description = "Print JSON in place of the summary.")
    boolean json;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        List<Stored> both = problems.attemptEach(List.of(before, after), Stored::read);
        problems.throwIfAny();
        Product product = new DiffPage(Diff.between(both.get(0), both.get(1))).product();
        terminal().product(product, json, out == null ? null : product.writeTo(out));
        return 0;
    }
}
