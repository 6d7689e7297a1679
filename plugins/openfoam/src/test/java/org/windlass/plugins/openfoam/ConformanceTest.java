package org.windlass.plugins.openfoam;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;
import org.pf4j.Extension;
import org.windlass.api.Findings;
import org.windlass.api.NoOptions;
import org.windlass.api.stage.FlowModel;
import org.windlass.testkit.FlowModelConformance;

/** Each method of this plugin inherits the checks of its extension point. */
class ConformanceTest {
    /** All checks share it, so each direction is solved once. */
    @TempDir
    static Path cache;

    /** The model to compare with. The default one belongs to another plugin. */
    @Extension
    public static final class Level implements FlowModel<NoOptions> {
        @Override
        public String id() {
            return "level";
        }

        @Override
        public String description() {
            return "The same wind everywhere.";
        }

        @Override
        public Class<NoOptions> optionsType() {
            return NoOptions.class;
        }

        @Override
        public Flow prepare(Setting setting, NoOptions options, Findings findings) {
            return (routes, said) -> Collections.nCopies(routes.size(), Optional.of(Transfer.NONE));
        }
    }

    /** The real solver, with the fewest directions and the coarsest mesh. */
    @Nested
    class OfOpenFoamFlow extends FlowModelConformance<OpenFoamFlow.Options> {
        OfOpenFoamFlow() {
            super(new OpenFoamFlow(), "{preset: draft, cell_m: 500, directions: 4, compare_with: level}");
        }

        /** Only the checks that solve come here, so the others run without OpenFOAM. */
        @Override
        protected FlowModel.Setting setting() {
            boolean installed = Files.isExecutable(Path.of("/usr/bin/simpleFoam"));
            String reason = "Needs OpenFOAM, as in Debian's package openfoam.";
            assertThat(installed || !Boolean.getBoolean("windlass.requireData"))
                    .as(reason)
                    .isTrue();
            Assumptions.assumeTrue(installed, reason);
            FlowModel.Setting hill = super.setting();
            return new FlowModel.Setting(
                    hill.landscape(),
                    hill.masts(),
                    hill.targets(),
                    hill.area(),
                    hill.toMap(),
                    hill.files(),
                    hill.progress(),
                    hill.maps(),
                    hill.notice(),
                    cache);
        }
    }
}
