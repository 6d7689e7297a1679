package org.windlass.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher can keep the classes they load in an archive that starts faster. */
public final class WarmUp {
    private WarmUp() {}

    /** Takes the folder of the plugins, that of the demo site, and one for results. */
    public static void main(String[] args) {
        Stream.of(
                        List.of("inspect", args[1] + "/data/reference.csv.gz", "--json"),
                        List.of("inspect", args[1] + "/layout.csv"),
                        List.of("run", args[1], "--out", args[2], "--cache", args[2] + "/cache"),
                        List.of("run", args[1], "--out", args[2], "--cache", args[2] + "/cache"),
                        List.of(
                                "run",
                                args[1],
                                "--out",
                                args[2] + "/ready",
                                "--no-cache",
                                "--set=references=[]",
                                "--set=maps=[]",
                                "--set=terrain={elevation: 0}",
                                "--set=flow=flat",
                                "--set=masts=[{name: M, position: [500000, 5911200], data: '"
                                        + Path.of(args[2], "atlas/M1.lib")
                                                .toAbsolutePath()
                                                .toString()
                                                .replace("'", "''")
                                        + "'}]"))
                .forEach(command ->
                        Windlass.execute(command, Path.of(args[0]), Writer.nullWriter(), Writer.nullWriter()));
    }
}
