package org.windlass.plugins.importedflow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Option;
import org.windlass.api.Problem;
import org.windlass.api.Problems;
import org.windlass.api.read.FileName;
import org.windlass.api.stage.FlowModel;

/** Flow from grids of speed, turning and inflow angle for each direction of the undisturbed wind. */
@Extension
public final class SpeedUpGridsFlow implements FlowModel<SpeedUpGridsFlow.Options> {
    /** What the grids of speed hold. */
    public enum SpeedAs {
        FACTOR,
        ABSOLUTE
    }

    public record Grid(
            @Option(
                    doc =
                            "The direction from which the undisturbed wind of these grids comes, clockwise from the map's north and not from true north.",
                    min = 0,
                    max = 360)
            double directionDeg,

            @Option(doc = "The height above the ground for which these grids hold.", min = 1, max = 1000)
            double heightM,

            @Option(doc = "The grid of the horizontal speed, as a factor or in m/s as speed_as says.")
            FileName speed,

            @Option(doc = "The grid of turning against the undisturbed wind, in degrees clockwise.") @Nullable
            FileName turning,

            @Option(doc = "The grid of the inflow angle, in degrees above the horizontal.") @Nullable
            FileName inflow) {}

    public record Options(
            @Option(doc = "The grids for each direction and height, in the project's coordinates.", byDefault = "[]")
            List<Grid> grids,

            @Option(
                    doc =
                            "In place of grids: files named as WAsP exports them, with sector, height and quantity. A glob will do.",
                    byDefault = "[]")
            List<FileName> data,

            @Option(
                    doc = "The number of sectors of the files under data. Sector 1 is centred on north.",
                    byDefault = "12",
                    min = 1,
                    max = 360)
            int sectors,

            @Option(
                    doc =
                            "What the grids of speed hold. A factor is the speed over the undisturbed wind at the same height, so 1 is no change. An absolute one is in m/s, or over one fixed speed for all heights.",
                    byDefault = "factor")
            SpeedAs speedAs) {
        public Options {
            grids = List.copyOf(grids);
            data = List.copyOf(data);
            if (grids.isEmpty() == data.isEmpty()) {
                throw new InputException(
                        "speed-up-grids needs either grids or data.",
                        "List each direction and height under grids, or give the files that WAsP exports under data.");
            }
            if (!data.isEmpty() && speedAs == SpeedAs.ABSOLUTE) {
                throw new InputException(
                        "The files under data are WAsP's factors, and no absolute speeds.",
                        "Remove speed_as, or list the files under grids.");
            }
        }
    }

    @Override
    public String id() {
        return "speed-up-grids";
    }

    @Override
    public String description() {
        return "Grids of speed-up, turning and inflow angle from WAsP or a CFD code, scaled to the mast.";
    }

    @Override
    public Class<Options> optionsType() {
        return Options.class;
    }

    @Override
    public Flow prepare(Setting setting, Options options, Findings findings) {
        Coverage.requireMast(setting);
        Problems problems = new Problems();
        List<GridFile> files = options.data().isEmpty()
                ? GridFile.listed(options.grids(), setting.files(), problems)
                : WaspNames.read(
                        GridFile.open(options.data(), setting.files(), problems),
                        options.sectors(),
                        problems,
                        findings);
        problems.throwIfAny();
        GridFile.checkComplete(files);
        boolean factors = options.speedAs() == SpeedAs.FACTOR;
        SpeedUpField field = new SpeedUpField(GridLoader.load(files, factors, setting, findings), factors, setting);
        List<Problem> faults = Coverage.faults(field, setting);
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        if (files.stream().noneMatch(file -> file.kind() == GridFile.Kind.TURNING)) {
            findings.assumption(
                    "There are no grids of turning, so the wind keeps the direction that it has at the mast.");
        }
        return new ImportedFlow<>(field, setting);
    }
}
