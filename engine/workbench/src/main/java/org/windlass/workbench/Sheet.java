package org.windlass.workbench;

import java.util.List;
import java.util.stream.IntStream;
import org.windlass.api.Findings;
import org.windlass.api.Problem;
import org.windlass.api.Problems;
import org.windlass.api.read.Node;
import org.windlass.api.site.Turbine;
import org.windlass.api.site.TurbineType;
import org.windlass.core.pipeline.Preparation;
import org.windlass.core.read.FarmReader;
import org.windlass.core.read.ProjectText;
import org.windlass.host.options.Spelling;
import org.windlass.host.plugin.Catalog;
import org.windlass.workbench.forms.Form;
import org.windlass.workbench.forms.Forms;
import org.windlass.workbench.text.Document;

/**
 * One text of the project, with what follows from it without any calculation.
 *
 * @param files those that it names
 * @param layoutFaults those that keep a turbine from standing where it is
 */
record Sheet(
        Document document,
        ProjectText project,
        List<Form> forms,
        List<String> files,
        List<Turbine> turbines,
        List<TurbineType> types,
        List<Problem> layoutFaults) {
    /** A text that cannot be parsed has no forms, and the appraisal says why. */
    static Sheet of(Document document, ProjectText project, Catalog catalog) {
        return new Problems()
                .attempt(() -> {
                    Forms forms = new Forms(project.parse(Findings.NONE, new Problems()), catalog);
                    Problems faults = new Problems();
                    FarmReader.Farm farm = Preparation.farm(project, catalog, faults);
                    return new Sheet(
                            document, project, forms.all(), forms.files(), farm.turbines(), farm.types(), faults.all());
                })
                .orElseGet(() -> new Sheet(document, project, List.of(), List.of(), List.of(), List.of(), List.of()));
    }

    /** The place of the item that has a name in a top-level list; −1 if there is none. */
    int indexOf(String list, String name) {
        List<Node> items = items(List.of(list));
        return IntStream.range(0, items.size())
                .filter(i -> items.get(i)
                        .get("name")
                        .map(Spelling::of)
                        .filter(written -> written.strip().equalsIgnoreCase(name))
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    List<Node> items(List<String> path) {
        return new Problems()
                .attempt(() -> document.find(path))
                .flatMap(found -> found)
                .map(Node::items)
                .orElse(List.of());
    }
}
