package org.windlass.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.read.Node;
import org.windlass.host.options.Key;
import org.windlass.host.options.Spelling;
import org.windlass.io.tree.Yaml;
import org.windlass.workbench.forms.Form;
import org.windlass.workbench.forms.Forms;
import org.windlass.workbench.text.Document;

/** Turns what is done in the forms into changes of the text. It changes no key that has no field. */
record FormEdits(Sheet sheet) {

    Document fill(Action.Fill fill, Function<Document, Sheet> read) {
        Form.Field field = field(fill.path()).orElseThrow(FormEdits::unknown);
        Document document = writtenOut(field.path());
        String value = fill.value().strip();
        if (field.kind() == Form.Kind.METHOD) {
            return choose(document, field, value, read);
        }
        if (value.isEmpty()) {
            return document.remove(field.path());
        }
        return document.set(
                field.path(),
                field.kind() == Form.Kind.YAML
                        ? Spelling.yaml(Yaml.parse(value, line -> new Location(field.name(), 0)))
                        : Spelling.yaml(value));
    }

    Document add(Action.AddItem add) {
        Form list = forms().filter(
                        form -> form.path().equals(add.path()) && form.addable().contains(add.method()))
                .findFirst()
                .orElseThrow(FormEdits::unknown);
        return writtenOut(list.path()).add(list.path(), "{method: " + add.method() + "}");
    }

    Document remove(Action.RemoveItem remove) {
        Form item = forms().filter(form -> form.path().equals(remove.path()) && form.removable())
                .findFirst()
                .orElseThrow(FormEdits::unknown);
        return writtenOut(item.path()).remove(item.path());
    }

    /** The last method's own options go with it. */
    private static Document choose(Document document, Form.Field field, String id, Function<Document, Sheet> read) {
        List<String> path = field.path();
        boolean item = path.get(path.size() - 1).matches("\\d+");
        if (document.find(path).filter(Node.Mapping.class::isInstance).isEmpty()) {
            return id.isEmpty()
                    ? item ? document.set(path, "{}") : document.remove(path)
                    : document.set(path, Spelling.yaml(id));
        }
        Document changed = id.isEmpty()
                ? document.remove(Document.below(path, Key.METHOD))
                : document.set(Document.below(path, Key.METHOD), Spelling.yaml(id));
        String chosen = id.isEmpty()
                ? new FormEdits(read.apply(changed))
                        .field(path)
                        .map(Form.Field::placeholder)
                        .orElse("")
                : id;
        for (String option :
                chosen.equalsIgnoreCase(field.value() + field.placeholder()) ? List.<String>of() : field.options()) {
            changed = changed.remove(Document.below(path, option));
        }
        return changed;
    }

    /** A list that holds by default, or is written as its only item, must stand in full before one of its items can change. */
    private Document writtenOut(List<String> path) {
        Document document = sheet.document();
        Key key = Forms.key(path.get(0));
        List<String> top = List.of(key.name());
        Optional<Node> written = document.find(top);
        if (!key.isList()
                || written.filter(Node.Sequence.class::isInstance).isPresent()
                || (written.isEmpty() && key.option().byDefault().equals("[]"))) {
            return document;
        }
        return document.set(
                top,
                written.map(only -> "[" + Spelling.yaml(only) + "]")
                        .orElse(key.option().byDefault()));
    }

    private Optional<Form.Field> field(List<String> path) {
        return forms().flatMap(form -> form.fields().stream())
                .filter(one -> one.path().equals(path))
                .findFirst();
    }

    private Stream<Form> forms() {
        return sheet.forms().stream().flatMap(Form::all);
    }

    private static InputException unknown() {
        return new InputException("The project has no such field.", "Load the page again.");
    }
}
