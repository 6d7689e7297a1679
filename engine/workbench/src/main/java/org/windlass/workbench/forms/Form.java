package org.windlass.workbench.forms;

import java.util.List;
import java.util.stream.Stream;

/**
 * The fields of one block of the project.
 *
 * @param removable whether it is an item of a list
 * @param addable for a list, the methods that a new item may have
 */
public record Form(
        String title,
        List<String> path,
        String doc,
        List<Field> fields,
        List<Form> forms,
        boolean removable,
        List<String> addable,
        List<String> errors) {
    /**
     * One key.
     *
     * @param path for a method, that of its block
     * @param value as it is written; empty if it is not
     * @param placeholder what holds then
     * @param options for a method, its own keys, which go when another is chosen
     */
    public record Field(
            String name,
            List<String> path,
            Kind kind,
            String doc,
            List<String> choices,
            String value,
            String placeholder,
            List<String> options,
            List<String> errors) {}

    public enum Kind {
        TEXT,
        CHOICE,
        METHOD,
        /** A list or a block, written on one line. */
        YAML
    }

    /** Itself and those within it. */
    public Stream<Form> all() {
        return Stream.concat(Stream.of(this), forms.stream().flatMap(Form::all));
    }
}
