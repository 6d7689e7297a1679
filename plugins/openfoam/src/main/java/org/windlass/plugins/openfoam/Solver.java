package org.windlass.plugins.openfoam;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.windlass.api.InputException;
import org.windlass.api.Words;

/** Solves one direction in a scratch folder, with safer settings each time that it fails. */
record Solver(Mesh mesh, double residual, Installation installation) {

    private static final int ITERATIONS_A_NOTE = 20;

    /** Raise it with any change to the case that the digest does not see. */
    private static final int RECIPE = 1;

    /** Of everything that shapes the solution. */
    String key() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            mesh.digest(digest);
            digest.update((RECIPE + " " + installation.version() + " "
                            + Arrays.stream(Numerics.values())
                                    .map(this::dictionaries)
                                    .toList())
                    .getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    Solution solve(Children children, Consumer<String> progress) throws IOException, InterruptedException {
        Path folder = children.folder();
        try {
            PolyMesh.write(mesh, folder.resolve("constant/polyMesh"));
            Fields.write(mesh, installation.roughWall(), folder.resolve("0"));
            List<String> failures = new ArrayList<>();
            for (Numerics numerics : Numerics.values()) {
                for (Map.Entry<String, String> dictionary :
                        dictionaries(numerics).entrySet()) {
                    try (FoamText text = new FoamText(folder.resolve(dictionary.getKey()), "dictionary")) {
                        text.line(dictionary.getValue());
                    }
                }
                Watch watch = new Watch(mesh.isLevel());
                int exitCode = run(folder, watch, children, progress);
                if (exitCode == 0 && watch.hasConverged(residual)) {
                    return new Solution(
                            mesh, numerics, watch.iteration(), read(folder.resolve(String.valueOf(watch.iteration()))));
                }
                failures.add("With " + numerics.words + " it " + watch.failure(exitCode) + ".");
                if (watch.wasRefused()) {
                    throw new InputException(
                            "OpenFOAM " + installation.version() + " " + watch.failure(exitCode) + ".",
                            "Check the installation. Debian's version " + Installation.TESTED + " is tested.");
                }
                progress.accept(name() + " " + watch.failure(exitCode));
            }
            throw new InputException(
                    "OpenFOAM found no steady flow for the wind from " + Words.plain(mesh.grid.heading().directionDeg)
                            + "°. " + String.join(" ", failures),
                    "Check the elevation for spikes and steps. Otherwise try a coarser preset, whose ground is smoother. The directions that converged are cached.");
        } finally {
            children.remove(folder);
        }
    }

    private int run(Path folder, Watch watch, Children children, Consumer<String> progress)
            throws IOException, InterruptedException {
        Process process = children.start(installation.command().directory(folder.toFile()));
        try (BufferedReader log = process.inputReader(StandardCharsets.UTF_8)) {
            process.getOutputStream().close();
            for (String line = log.readLine(); line != null && !watch.isHopeless(); line = log.readLine()) {
                if (watch.read(line) && watch.iteration() % ITERATIONS_A_NOTE == 0) {
                    progress.accept(name() + ": iteration " + watch.iteration() + ", residual " + watch.residual());
                }
            }
            if (watch.isHopeless()) {
                process.destroyForcibly();
            }
            return process.waitFor();
        } finally {
            children.end(process);
        }
    }

    private float[] read(Path folder) throws IOException {
        float[] values = new float[Solution.QUANTITIES * (int) mesh.grid.cells()];
        read(folder.resolve("U"), 0, 3, values);
        read(folder.resolve("k"), 3, 1, values);
        return values;
    }

    /** A field has one cell a line, in the order in which the cells were written. */
    private void read(Path file, int first, int count, float[] values) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            Iterator<String> lines =
                    in.lines().dropWhile(line -> !line.equals("(")).skip(1).iterator();
            for (int cell = 0; cell < mesh.grid.cells(); cell++) {
                StringTokenizer numbers = new StringTokenizer(lines.hasNext() ? lines.next() : "", "() ");
                for (int i = 0; i < count; i++) {
                    float value = numbers.hasMoreTokens() ? Float.parseFloat(numbers.nextToken()) : Float.NaN;
                    if (!Float.isFinite(value)) {
                        throw new IOException("its field " + file.getFileName() + " is incomplete");
                    }
                    values[Solution.QUANTITIES * cell + first + i] = value;
                }
            }
        }
    }

    private Map<String, String> dictionaries(Numerics numerics) {
        return numerics.dictionaries(residual, mesh.isLevel());
    }

    private String name() {
        return "OpenFOAM, wind from " + Words.plain(mesh.grid.heading().directionDeg) + "°";
    }
}
