package org.windlass.core.inspect;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Inline;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.Problems;
import org.windlass.api.read.Node;
import org.windlass.api.stage.DensityCorrection;
import org.windlass.core.project.CurveChoice;
import org.windlass.core.project.SeriesFiles;
import org.windlass.host.options.Binder;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;
import org.windlass.host.options.Overrides;
import org.windlass.host.plugin.Catalog;
import org.windlass.io.table.DecimalMark;

/** The keys of a project that bear on reading one file. */
public record InspectKeys(
        @Option(doc = "What the file is, where it could be several things.") @Nullable
        Kind kind,

        @Option(doc = "Settles numbers such as 1,234.") @Nullable
        DecimalMark decimalMark,

        @Inline SeriesFiles files,
        @Inline CurveChoice curves,

        @Option(doc = "How a power curve is adapted to standard air.", byDefault = "{}") @DefaultMethod("svenningsen")
        Choice<DensityCorrection<?>> densityCorrection) {

    /** An override is {@code key=value}. */
    static InspectKeys of(List<String> paths, List<String> overrides, Catalog catalog) {
        Location at = new Location(paths.get(0), 0);
        Node root = new Node.Mapping(
                List.of(new Node.Entry(
                        "data",
                        at,
                        new Node.Sequence(
                                paths.stream()
                                        .<Node>map(path -> new Node.Scalar(path, false, new Location(path, 0)))
                                        .toList(),
                                at))),
                at);
        for (String override : overrides) {
            root = Overrides.apply(root, override, List.of());
        }
        Problems problems = new Problems();
        Optional<InspectKeys> keys = new Binder(catalog, problems).bind(root, InspectKeys.class);
        problems.throwIfAny();
        return keys.orElseThrow();
    }
}
