package org.windlass.workbench;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** What the page asks for. A path is that of a form or of one of its fields. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(Action.Fill.class),
    @JsonSubTypes.Type(Action.AddItem.class),
    @JsonSubTypes.Type(Action.RemoveItem.class),
    @JsonSubTypes.Type(Action.Place.class),
    @JsonSubTypes.Type(Action.RemoveTurbine.class),
    @JsonSubTypes.Type(Action.Exclude.class),
    @JsonSubTypes.Type(Action.Include.class),
    @JsonSubTypes.Type(Action.Command.class)
})
sealed interface Action {
    /** An empty value removes the key. */
    record Fill(List<String> path, String value) implements Action {}

    record AddItem(List<String> path, String method) implements Action {}

    record RemoveItem(List<String> path) implements Action {}

    /** Changes the turbine of this name, or without one adds a turbine. */
    record Place(String name, double xM, double yM, String type, double hubHeightM) implements Action {}

    record RemoveTurbine(String name) implements Action {}

    /** An empty sensor stands for all. Times are seconds since 1970 in UTC. */
    record Exclude(String mast, String sensor, long fromS, long untilS, String reason) implements Action {}

    /** Removes one of a mast's exclusions. */
    record Include(String mast, int exclusion) implements Action {}

    record Command(Verb verb) implements Action {}

    enum Verb {
        UNDO,
        REDO,
        SAVE,
        RELOAD,
        RUN,
        CANCEL
    }

    /** {@code revision} is that of the text which the page showed. */
    record Request(long revision, Action action) {}
}
