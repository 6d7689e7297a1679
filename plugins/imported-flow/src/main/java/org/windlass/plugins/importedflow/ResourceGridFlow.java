package org.windlass.plugins.importedflow;

import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Problem;
import org.windlass.api.Problems;
import org.windlass.api.read.FileName;
import org.windlass.api.stage.FlowModel;

/** Flow from the wind climates that another program has calculated on a grid or at points. */
@Extension
public final class ResourceGridFlow implements FlowModel<ResourceGridFlow.Options> {
    public record Options(
            @Option(
                    doc =
                            "The .wrg and .rsf files, in the project's coordinates. Together they cover the masts, turbines and probes.")
            List<FileName> data,

            @Option(
                    doc = "How far a point of a file may lie from a mast, turbine or probe, and still stand for it.",
                    byDefault = "5",
                    min = 0,
                    max = 100)
            double toleranceM) {
        public Options {
            data = List.copyOf(data);
            if (data.isEmpty()) {
                throw new InputException("The list under data is empty.", "Name the .wrg or .rsf files.");
            }
        }
    }

    @Override
    public String id() {
        return "resource-grid";
    }

    @Override
    public String description() {
        return "The ratios of mean speed by sector in .wrg and .rsf files, scaled to the mast.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Flow prepare(Setting setting, Options options, Findings findings) {
        Coverage.requireMast(setting);
        Problems problems = new Problems();
        List<ResourceField.Source> sources = problems.attemptEach(
                GridFile.open(options.data(), setting.files(), problems),
                file -> new ResourceField.Source(file, setting.files().resources(file)));
        problems.throwIfAny();
        ResourceField field = new ResourceField(sources, options.toleranceM());
        List<Problem> faults = new ArrayList<>(Coverage.faults(field, setting));
        Coverage.landmarks(setting)
                .forEach(landmark -> field.conflict(landmark.name(), Coverage.place(landmark, setting))
                        .ifPresent(faults::add));
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new ImportedFlow<>(field, setting);
    }
}
