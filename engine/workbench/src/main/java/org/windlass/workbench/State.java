package org.windlass.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.site.Position;
import org.windlass.workbench.forms.Form;

/**
 * All that the page shows.
 *
 * @param version grows with any change, and {@code revision} with one of the text
 * @param savedP50Gwh the last that was found for the file as it is saved
 * @param scene null if the page has it already, or there is none yet
 */
record State(
        long version,
        long revision,
        String name,
        String file,
        String text,
        boolean saved,
        boolean changedOutside,
        boolean canUndo,
        boolean canRedo,
        String busy,
        List<String> problems,
        @Nullable Appraisal appraisal,
        @Nullable Double savedP50Gwh,
        @Nullable Scene scene,
        List<Placed> turbines,
        List<Type> types,
        List<MastRecords.Summary> masts,
        List<Form> forms,
        Runs.Status run) {
    record Placed(String name, Position position, String type, double hubHeightM) {}

    record Type(String name, double diameterM) {}
}
