package org.windlass.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.windlass.api.results.Provenance;
import org.windlass.api.results.Results;
import org.windlass.api.results.Stage;
import org.windlass.report.page.Block;
import org.windlass.report.page.Grid;
import org.windlass.report.page.Page;
import org.windlass.report.page.Wording;

/** All that the results rest on. */
final class Appendices {
    private Appendices() {}

    static List<Page.Section> of(Results results) {
        Provenance provenance = results.provenance();
        return List.of(
                new Page.Section(
                        "Assumptions",
                        Stream.concat(
                                        Stream.of(
                                                Block.text(
                                                        "These values were taken because neither the project nor the data gave them.")),
                                        Arrays.stream(Stage.values())
                                                .flatMap(stage -> Block.notes(
                                                        Wording.title(stage),
                                                        "notes",
                                                        results.assumptions().stream()
                                                                .filter(one -> one.stage() == stage)
                                                                .map(Results.Assumption::message)
                                                                .toList())
                                                        .stream()))
                                .toList()),
                new Page.Section(
                        "Methods and sources",
                        List.of(Grid.of(
                                "Methods",
                                provenance.methods(),
                                List.of(
                                        Grid.Field.text("For", Provenance.UsedMethod::point),
                                        Grid.Field.text("Method", Provenance.UsedMethod::id),
                                        Grid.Field.text(
                                                "What it is, and its source", Provenance.UsedMethod::description))))),
                new Page.Section(
                        "Provenance",
                        List.of(
                                Block.text(
                                        "With the project and these files, windlass verify checks that the results follow from them. Every table of this report is also in"
                                                + " tables.xlsx and in the folder tables."),
                                Grid.of(
                                        "Input files",
                                        provenance.inputs(),
                                        List.of(
                                                Grid.Field.text("File", Provenance.Input::path),
                                                Grid.Field.text("SHA-256", Provenance.Input::sha256))),
                                Grid.of(
                                        "Plugins",
                                        provenance.plugins(),
                                        List.of(
                                                Grid.Field.text("Plugin", Provenance.Plugin::id),
                                                Grid.Field.text("Version", Provenance.Plugin::version))),
                                Grid.of(
                                                "Options",
                                                provenance.options(),
                                                List.of(
                                                        Grid.Field.text("Key", Provenance.Setting::key),
                                                        Grid.Field.text("Value", Provenance.Setting::value),
                                                        Grid.Field.text(
                                                                "From",
                                                                option -> option.byDefault() ? "default" : "project")))
                                        .asDetail())));
    }
}
