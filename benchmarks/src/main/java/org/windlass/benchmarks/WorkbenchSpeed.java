package org.windlass.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Times the workbench on the demo, from the page's request for a change until it hears of the new energy. */
public final class WorkbenchSpeed {
    private static final double BUDGET_S = 0.5;
    private static final int TRIALS = 7;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI link;
    private JsonNode state = MissingNode.getInstance();

    private WorkbenchSpeed(URI link) {
        this.link = link;
    }

    /** Takes the launcher. Nothing is saved. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Process server = new ProcessBuilder(
                        args[0],
                        "serve",
                        Path.of(args[0]).resolveSibling("sites/demo").toString(),
                        "--no-cache")
                .start();
        try (BufferedReader out = server.inputReader(UTF_8)) {
            WorkbenchSpeed page = new WorkbenchSpeed(URI.create(out.readLine()));
            page.time("A move", trial -> place("T01", 498_500 + 10 * trial, 5_911_800, "Heron-132", 110));
            page.time("A new turbine", trial -> place("", 499_500 + 200 * trial, 5_912_700, "Heron-132", 110));
            page.time("A removal", trial -> "\"RemoveTurbine\", \"name\": \"T" + (21 + trial) + "\"");
            page.time(
                    "Another type",
                    trial -> place("T01", 498_500, 5_911_800, trial % 2 == 0 ? "Plover-110" : "Heron-132", 110));
            page.time(
                    "A height that no turbine had",
                    trial -> place("T01", 498_500, 5_911_800, "Heron-132", 115 + 5 * trial));
        } finally {
            server.destroy();
        }
    }

    private static String place(String name, int xM, int yM, String type, int hubHeightM) {
        return "\"Place\", \"name\": \"" + name + "\", \"x_m\": " + xM + ", \"y_m\": " + yM + ", \"type\": \"" + type
                + "\", \"hub_height_m\": " + hubHeightM;
    }

    private void time(String label, IntFunction<String> action) throws IOException, InterruptedException {
        double[] seconds = new double[TRIALS];
        double greatestGap = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            await(String::isEmpty);
            long startNs = System.nanoTime();
            String body = "{\"revision\": " + state.get("revision") + ", \"action\": {\"kind\": " + action.apply(trial)
                    + "}}";
            JsonNode answer = send(HttpRequest.newBuilder(link.resolve("action"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(body)));
            if (!answer.has("revision")) {
                throw new IllegalStateException(answer.toString());
            }
            state = MissingNode.getInstance();
            double estimateGwh = await(busy -> !busy.equals("Calculating"));
            seconds[trial] = (System.nanoTime() - startNs) / 1e9;
            greatestGap = Math.max(greatestGap, Math.abs(estimateGwh / await(String::isEmpty) - 1));
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s (%.2f to %.2f), which is %.2f of the budget. The estimate is within %.3f %% of the exact P50.%n",
                label,
                seconds[TRIALS / 2],
                seconds[0],
                seconds[TRIALS - 1],
                seconds[TRIALS / 2] / BUDGET_S,
                100 * greatestGap);
    }

    /** Gives P50 once what the workbench is busy with fits. */
    private double await(Predicate<String> busy) throws IOException, InterruptedException {
        while (state.isMissingNode() || !busy.test(state.get("busy").asText())) {
            JsonNode next = send(HttpRequest.newBuilder(
                    link.resolve("state?scene=1&seen=" + state.path("version").asLong(-1))));
            state = next.isMissingNode() ? state : next;
        }
        return state.requiredAt("/appraisal/p50_gwh").doubleValue();
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return new ObjectMapper()
                .readTree(client.send(request.build(), HttpResponse.BodyHandlers.ofString())
                        .body());
    }
}
