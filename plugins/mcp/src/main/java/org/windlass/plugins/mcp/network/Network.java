package org.windlass.plugins.mcp.network;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A perceptron with one hidden layer of tanh units and linear outputs. An instance serves one thread. */
final class Network {
    private static final int INPUTS = Features.COUNT;
    static final int HIDDEN = 16;
    static final int OUTPUTS = 3;

    /** For each hidden unit and then each output: a weight per input to it, and a bias. */
    private final double[] weights;

    /** The last is always 1, for the biases. */
    private final double[] hidden = new double[HIDDEN + 1];

    private final double[] blame = new double[HIDDEN + 1];

    private Network(double[] weights) {
        this.weights = weights;
        hidden[HIDDEN] = 1;
    }

    static Network random(RandomGenerator random) {
        double[] weights = new double[startOf(OUTPUTS)];
        Arrays.setAll(weights, w -> random.nextDouble(-1, 1) / (w < startOf(0) ? Math.sqrt(INPUTS) : HIDDEN));
        return new Network(weights);
    }

    Network copy() {
        return new Network(weights.clone());
    }

    /** The weights themselves, for the training to change. */
    double[] weights() {
        return weights;
    }

    /** Where the weights of an output begin. */
    static int startOf(int output) {
        return HIDDEN * (INPUTS + 1) + output * (HIDDEN + 1);
    }

    /** The hidden layer for an input. The array is overwritten by the next call. */
    double[] activate(double[] input) {
        for (int unit = 0; unit < HIDDEN; unit++) {
            hidden[unit] = activation(unit * (INPUTS + 1), input);
        }
        return hidden;
    }

    /** One output, for the input that was last activated. */
    double output(int output) {
        int from = startOf(output);
        double sum = 0;
        for (int unit = 0; unit <= HIDDEN; unit++) {
            sum += weights[from + unit] * hidden[unit];
        }
        return sum;
    }

    /** Half the sum of the squared errors. A target of NaN does not count. */
    double loss(double[] input, double[] targets) {
        activate(input);
        double loss = 0;
        for (int output = 0; output < OUTPUTS; output++) {
            double error = error(output, targets);
            loss += error * error / 2;
        }
        return loss;
    }

    /** Adds the gradient of {@link #loss} by the weights. */
    void addGradient(double[] input, double[] targets, double[] gradient) {
        activate(input);
        Arrays.fill(blame, 0);
        for (int output = 0; output < OUTPUTS; output++) {
            addOutputGradient(startOf(output), error(output, targets), gradient);
        }
        for (int unit = 0; unit < HIDDEN; unit++) {
            addUnitGradient(unit * (INPUTS + 1), blame[unit] * (1 - hidden[unit] * hidden[unit]), input, gradient);
        }
    }

    /** Passes the blame for the error on to the hidden units too. */
    private void addOutputGradient(int from, double error, double[] gradient) {
        for (int unit = 0; unit <= HIDDEN; unit++) {
            gradient[from + unit] += error * hidden[unit];
            blame[unit] += error * weights[from + unit];
        }
    }

    private static void addUnitGradient(int from, double error, double[] input, double[] gradient) {
        for (int k = 0; k < INPUTS; k++) {
            gradient[from + k] += error * input[k];
        }
        gradient[from + INPUTS] += error;
    }

    private double error(int output, double[] targets) {
        return Double.isNaN(targets[output]) ? 0 : output(output) - targets[output];
    }

    private double activation(int from, double[] input) {
        double sum = 0;
        for (int k = 0; k < INPUTS; k++) {
            sum += weights[from + k] * input[k];
        }
        return tanh(weights[from + INPUTS] + sum);
    }

    /** Lambert's continued fraction, within 10⁻⁴. It is many times faster than the library's, and the same on every processor. */
    private static double tanh(double x) {
        if (Math.abs(x) > 4.97) {
            return Math.signum(x);
        }
        double square = x * x;
        return x
                * (135135 + square * (17325 + square * (378 + square)))
                / (135135 + square * (62370 + square * (3150 + 28 * square)));
    }
}
