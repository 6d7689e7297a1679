package org.windlass.headless.work;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.windlass.api.InputException;
import org.windlass.api.Problem;
import org.windlass.api.Words;
import org.windlass.host.plugin.PluginFailure;

/**
 * Why a job gave no result. Paths start at the project's folder, so that it reads the same on any machine.
 *
 * @param ofInput whether the fault lies in the user's input
 */
public record Failure(boolean ofInput, List<String> problems) implements Serializable {
    private static final int MOST_PROBLEMS = 20;

    public static Failure of(Throwable fault, Path project) {
        List<String> problems;
        if (fault instanceof InputException input) {
            problems = input.problems().stream()
                    .limit(MOST_PROBLEMS)
                    .map(problem -> (problem.location() == null ? "" : problem.location() + ": ") + told(problem))
                    .toList();
        } else if (fault instanceof OutOfMemoryError) {
            problems = List.of("Windlass ran out of memory. Allow more, or run fewer at once with --jobs.");
        } else {
            problems = List.of(told(fault));
        }
        Path folder = project.toAbsolutePath().getParent();
        return new Failure(
                fault instanceof InputException,
                folder == null || folder.getParent() == null
                        ? problems
                        : problems.stream()
                                .map(problem -> problem.replace(folder + File.separator, "")
                                        .replace(folder + " ", "the project's folder "))
                                .toList());
    }

    /** Its cause and its remedy, without its place. */
    public static String told(Problem problem) {
        return problem.cause() + " " + problem.remedy();
    }

    /** A fault that lies in a plugin or in Windlass. */
    public static String told(Throwable fault) {
        return fault instanceof PluginFailure
                ? String.valueOf(fault.getMessage())
                : "Windlass failed with " + fault + ". Please report this.";
    }

    /** The first problem, and how many more there are. */
    public String brief() {
        return problems.get(0)
                + (problems.size() == 1
                        ? ""
                        : " There " + (problems.size() == 2 ? "is " : "are ")
                                + Words.count(problems.size() - 1, "more fault") + ".");
    }
}
