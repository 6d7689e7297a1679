package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.wake.WakeTurbulenceModel;

/**
 * The checks of a {@link WakeTurbulenceModel}.
 *
 * @param <O> the record of its options
 */
public abstract class WakeTurbulenceModelConformance<O extends Record>
        extends ConfigurableConformance<O, WakeTurbulenceModel<O>> {
    private static final Column AMBIENT_SD_MS = Column.of(0.9, 1.4, 2);
    private static final List<WakeTurbulenceModel.Inflow> INFLOWS = IntStream.range(0, AMBIENT_SD_MS.size())
            .mapToObj(i -> new WakeTurbulenceModel.Inflow(
                    5 + 5 * i, Column.constant(360, 1.0 / 360), Column.constant(360, AMBIENT_SD_MS.get(i))))
            .toList();
    private static final List<WakeTurbulenceModel.Neighbour> NEIGHBOUR =
            List.of(new WakeTurbulenceModel.Neighbour(359.5, 4, Examples.TURBINE.curve()));

    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected WakeTurbulenceModelConformance(WakeTurbulenceModel<O> model, String options) {
        super(model, options);
    }

    @Override
    final Work work() {
        O options = options();
        return findings -> method().effectiveSdMs(NEIGHBOUR, INFLOWS, options);
    }

    @Test
    void givesALoneTurbineTheAmbientTurbulence() {
        assertAllWithin(1 - 1e-9, 1 + 1e-9, overAmbient(List.of()), "The effective deviation over the ambient one");
    }

    @Test
    void addsTurbulenceBehindANeighbour() {
        assertAllWithin(1 + 1e-6, 5, overAmbient(NEIGHBOUR), "The effective deviation over the ambient one");
    }

    private Column overAmbient(List<WakeTurbulenceModel.Neighbour> neighbours) {
        Column sdMs = method().effectiveSdMs(neighbours, INFLOWS, options());
        assertEquals(INFLOWS.size(), sdMs.size(), "The number of deviations");
        return Column.generate(sdMs.size(), i -> sdMs.get(i) / AMBIENT_SD_MS.get(i));
    }
}
