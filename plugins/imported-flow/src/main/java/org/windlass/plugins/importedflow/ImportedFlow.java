package org.windlass.plugins.importedflow;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.windlass.api.Findings;
import org.windlass.api.stage.FlowModel;

/** Scales a field to the mast: each transfer is the field at the end of its route over the field at the start. */
final class ImportedFlow<T> implements FlowModel.Flow {
    private final Field<T> field;
    private final FlowModel.Setting setting;

    ImportedFlow(Field<T> field, FlowModel.Setting setting) {
        this.field = field;
        this.setting = setting;
    }

    @Override
    public List<Optional<FlowModel.Transfer>> carry(List<FlowModel.Route> routes, Findings findings) {
        Passage<T> passage = new Passage<>(field, setting, findings);
        List<Optional<FlowModel.Transfer>> transfers =
                routes.stream().map(passage::along).toList();
        passage.finish();
        return transfers;
    }

    @Override
    public boolean knowsShear() {
        Set<Double> heightsM = new HashSet<>();
        for (FlowModel.Landmark landmark : Coverage.landmarks(setting)) {
            Levels<T> levels = field.at(Coverage.place(landmark, setting));
            if (!levels.covers(landmark.point().heightM())) {
                return false;
            }
            heightsM.addAll(levels.byHeightM().keySet());
        }
        return field.holdsShear() && heightsM.size() > 1;
    }
}
