package org.windlass.plugins.mcp.network;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.windlass.plugins.mcp.pairs.LeastSquares;

/**
 * Trains a network by Adam on small batches, and keeps the round with the least loss on held-out blocks of time. The
 * speed's output is linear in its weights, so those are then solved exactly, over all blocks.
 *
 * @see "Kingma and Ba (2015)"
 */
final class Training {
    private static final int MOST_ROUNDS = 8;
    private static final int PATIENCE = 2;
    private static final int BATCHES = 96;
    private static final int BATCH = 24;
    private static final double RATE = 0.02;

    /** Every fifth of these is held out, so that all seasons are on both sides. */
    private static final int BLOCKS = 40;

    private static final int MOST_CHECKED = 800;
    private static final int MOST_SOLVED = 6000;
    private static final double RIDGE_PAIRS = 0.1;

    /** Fills in the inputs and targets of a sample. The samples are in the order of time. */
    interface Samples {
        void fill(int sample, double[] input, double[] targets);
    }

    private final Samples samples;
    private final int count;
    private final SplittableRandom random;
    private final double[] input = new double[Features.COUNT];
    private final double[] targets = new double[Network.OUTPUTS];
    private final Network network;
    private final double[] gradient;
    private final double[] meanGradient;
    private final double[] meanSquare;
    private double meanFading = 1;
    private double squareFading = 1;

    Training(Samples samples, int count, long seed) {
        this.samples = samples;
        this.count = count;
        random = new SplittableRandom(seed);
        network = Network.random(random);
        gradient = new double[network.weights().length];
        meanGradient = gradient.clone();
        meanSquare = gradient.clone();
    }

    Network run() {
        Network best = network.copy();
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int round = 0, sinceBest = 0; round < MOST_ROUNDS && sinceBest < PATIENCE; round++, sinceBest++) {
            for (int batch = 0; batch < BATCHES; batch++) {
                sumGradientOfBatch();
                step(RATE / (1 + round));
            }
            double loss = heldOutLoss();
            if (loss < leastLoss) {
                leastLoss = loss;
                best = network.copy();
                sinceBest = -1;
            }
        }
        solveSpeed(best);
        return best;
    }

    private boolean isHeldOut(int sample) {
        return (long) sample * BLOCKS / count % 5 == 2;
    }

    private void sumGradientOfBatch() {
        Arrays.fill(gradient, 0);
        for (int taken = 0; taken < BATCH; ) {
            int sample = random.nextInt(count);
            if (!isHeldOut(sample)) {
                samples.fill(sample, input, targets);
                network.addGradient(input, targets, gradient);
                taken++;
            }
        }
    }

    private void step(double rate) {
        meanFading *= 0.9;
        squareFading *= 0.999;
        double scale = rate * Math.sqrt(1 - squareFading) / (1 - meanFading);
        double[] weights = network.weights();
        for (int w = 0; w < weights.length; w++) {
            meanGradient[w] += 0.1 * (gradient[w] - meanGradient[w]);
            meanSquare[w] += 0.001 * (gradient[w] * gradient[w] - meanSquare[w]);
            weights[w] -= scale * meanGradient[w] / (Math.sqrt(meanSquare[w]) + 1e-8);
        }
    }

    private double heldOutLoss() {
        double loss = 0;
        for (int sample = 0; sample < count; sample += 1 + count / (5 * MOST_CHECKED)) {
            if (isHeldOut(sample)) {
                samples.fill(sample, input, targets);
                loss += network.loss(input, targets);
            }
        }
        return loss;
    }

    private void solveSpeed(Network best) {
        LeastSquares sums = new LeastSquares(Network.HIDDEN + 1);
        for (int sample = 0; sample < count; sample += 1 + count / MOST_SOLVED) {
            samples.fill(sample, input, targets);
            sums.add(best.activate(input), 1, targets[0]);
        }
        System.arraycopy(
                sums.solve(unit -> unit < Network.HIDDEN ? RIDGE_PAIRS : 0),
                0,
                best.weights(),
                Network.startOf(0),
                Network.HIDDEN + 1);
    }
}
