package org.windlass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Column;
import org.windlass.api.wake.BlockageModel;

/**
 * The checks of a {@link BlockageModel}.
 *
 * @param <O> the record of its options
 */
public abstract class BlockageModelConformance<O extends Record> extends ConfigurableConformance<O, BlockageModel<O>> {
    /** The options are YAML, and <code>{}</code> takes the defaults. */
    protected BlockageModelConformance(BlockageModel<O> model, String options) {
        super(model, options);
    }

    @Override
    final Work work() {
        BlockageModel.Induction induction = method().configure(options());
        return findings ->
                Column.generate(200, step -> induction.strength(step / 200.0) * induction.share(step - 99.5, 3));
    }

    @Test
    void blocksNothingWithoutThrust() {
        assertEquals(0, slowing(0, -4, 0), 1e-12, "The slowing ahead of a rotor that stands still");
    }

    @Test
    void slowsTheWindAheadAndLessFarOff() {
        double near = slowing(0.8, -4, 0);
        assertWithin(1e-5, 0.2, near, "The slowing four radii ahead");
        assertWithin(0, near / 2, slowing(0.8, -40, 0), "The slowing forty radii ahead");
    }

    @Test
    void isSmallAllAroundTheRotor() {
        for (double ct : List.of(0.05, 0.8, 1.0)) {
            for (double downwind : List.of(-1000.0, -4.0, -0.01, 0.01, 4.0, 1000.0)) {
                assertWithin(
                        -0.2,
                        0.2,
                        slowing(ct, downwind, 3 + Math.abs(downwind) / 2),
                        "The slowing " + downwind + " radii downwind with Ct " + ct);
            }
        }
    }

    private double slowing(double ct, double downwind, double offAxis) {
        BlockageModel.Induction induction = method().configure(options());
        return induction.strength(ct) * induction.share(downwind, offAxis);
    }
}
