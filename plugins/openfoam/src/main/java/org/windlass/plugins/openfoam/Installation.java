package org.windlass.plugins.openfoam;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.api.Words;

/**
 * The OpenFOAM of this machine. It is never named by a project file, since that would let a file run a program.
 *
 * @param home the folder that holds its {@code etc}
 */
record Installation(Path solver, Path home, int version) {
    static final int TESTED = 1912;

    private static final String SOLVER = "simpleFoam";
    private static final String VARIABLE = "WINDLASS_OPENFOAM";
    private static final String REMEDY =
            "Install OpenFOAM from openfoam.com, version 1912 or later: on Debian or Ubuntu with apt install openfoam. Put its "
                    + SOLVER + " on the PATH, or name that file in the environment variable " + VARIABLE
                    + ". Debian's version " + TESTED + " is tested. flow: linear needs none.";
    private static final Pattern VERSION =
            Pattern.compile("Using: OpenFOAM\\S* \\((\\d{4})\\)|Using: OpenFOAM-v?(\\d{4})");

    /** From this version on, the wall function has another name. */
    private static final int RENAMED = 2006;

    static Installation find() {
        String named = System.getenv(VARIABLE);
        boolean stated = named != null && !named.isBlank();
        // An empty or relative entry of the PATH would be the folder of whichever project is run.
        Stream<Path> places = stated
                ? Stream.of(Path.of(named), Path.of(named, SOLVER), Path.of(named, "bin", SOLVER))
                : Arrays.stream(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, SOLVER))
                        .filter(Path::isAbsolute);
        Path solver = places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The flow model openfoam needs OpenFOAM, and "
                                + (stated
                                        ? VARIABLE + " does not lead to its " + SOLVER
                                        : "there is no " + SOLVER + " on the PATH")
                                + ".",
                        REMEDY))
                .toAbsolutePath();
        Path home = homeOf(solver);
        return new Installation(solver, home, versionOf(new Installation(solver, home, 0)));
    }

    String roughWall() {
        return version < RENAMED ? "nutkAtmRoughWallFunction" : "atmNutkWallFunction";
    }

    /** Without a shell. Its output and its errors come as one stream. */
    ProcessBuilder command(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(solver.toString()), Arrays.stream(arguments))
                                .toList())
                .redirectErrorStream(true);
        command.environment().put("WM_PROJECT_DIR", home.toString());
        command.environment().remove("PWD");
        return command;
    }

    private static Path homeOf(Path solver) {
        return Stream.concat(
                        Stream.iterate(solver.getParent(), Objects::nonNull, Path::getParent)
                                .flatMap(folder -> Stream.of(folder, folder.resolve("share/openfoam"))),
                        Stream.concat(
                                        Stream.ofNullable(System.getenv("WM_PROJECT_DIR")),
                                        Stream.of("/usr/share/openfoam"))
                                .map(Path::of))
                .filter(folder -> Files.isRegularFile(folder.resolve("etc/controlDict")))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "OpenFOAM's file etc/controlDict was not found near " + solver + ".",
                        "Set WM_PROJECT_DIR to the folder that holds it."));
    }

    private static int versionOf(Installation found) {
        try {
            Process process = found.command("-help").start();
            process.getOutputStream().close();
            String help = new String(process.getInputStream().readNBytes(100_000), StandardCharsets.UTF_8);
            process.destroy();
            Matcher version = VERSION.matcher(help);
            if (!version.find()) {
                throw new InputException(
                        found.solver + " does not tell a version of openfoam.com. It says " + Words.quote(help.strip())
                                + ".",
                        REMEDY);
            }
            return Integer.parseInt(requireNonNullElse(version.group(1), version.group(2)));
        } catch (IOException e) {
            throw new InputException(found.solver + " cannot be started: " + e.getMessage() + ".", REMEDY);
        }
    }
}
