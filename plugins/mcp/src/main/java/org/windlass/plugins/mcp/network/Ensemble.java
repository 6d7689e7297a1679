package org.windlass.plugins.mcp.network;

import java.util.List;

/** The mean of several networks. An instance serves one thread. */
final class Ensemble {
    private final Network[] networks;

    Ensemble(List<Network> networks) {
        this.networks = networks.stream().map(Network::copy).toArray(Network[]::new);
    }

    void activate(double[] input) {
        for (Network network : networks) {
            network.activate(input);
        }
    }

    /** One output, for the input that was last activated. */
    double output(int output) {
        double mean = 0;
        for (Network network : networks) {
            mean += network.output(output) / networks.length;
        }
        return mean;
    }
}
