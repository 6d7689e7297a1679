package org.windlass.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.output.ResultFolder;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;
import org.windlass.headless.Projects;
import org.windlass.headless.study.AcrossSites;
import org.windlass.headless.study.SitesPage;
import org.windlass.headless.study.Study;
import org.windlass.headless.study.StudyPage;
import org.windlass.headless.study.StudyResults;
import org.windlass.headless.work.Workers;
import picocli.CommandLine;

@CommandLine.Command(name = "study", description = "Vary the choices of one project, or apply one recipe to many.")
final class StudyCommand extends ManyCommand {
    private static final String FOLDER = "study-results";

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where to write. The default is study-results, beside the project or for many in this folder.")
    @Nullable
    Path out;

    @CommandLine.Option(
            names = "--recipe",
            paramLabel = "KEY=VALUE",
            description = "Run each project with and without this change, as in use.year=1. May be repeated.")
    List<String> recipe = new ArrayList<>();

    @CommandLine.Option(names = "--cfd", description = "Also try CFD among the flow models.")
    boolean cfd;

    @Override
    public Integer call() {
        List<Projects.Listed> all = Projects.of(projects);
        Memory memory = new Memory();
        Progress progress = terminal().narrator();
        try (Runner runner = program().runner(cache.open())) {
            Workers workers = workers(runner, memory);
            if (all.size() > 1 || !recipe.isEmpty()) {
                if (cfd) {
                    throw new InputException(
                            new Location("--cfd", 0),
                            "A study across sites tries no other flow model.",
                            "Give --recipe flow=openfoam.");
                }
                Path folder = ResultFolder.claim(requireNonNullElse(out, Path.of(FOLDER)));
                AcrossSites study = AcrossSites.run(all, overrides, recipe, workers, progress);
                deliver(new SitesPage(study).product(), folder);
                return codeOf(study.sites().stream().flatMap(site -> Stream.ofNullable(site.failure())));
            }
            ProjectText project = ProjectText.load(all.get(0).file())
                    .with(overrides)
                    .with(cfd ? List.of("study.cfd=true") : List.of());
            Path folder =
                    ResultFolder.claim(requireNonNullElse(out, project.folder().resolve(FOLDER)));
            StudyResults study = Study.run(project, runner, memory, workers, progress);
            deliver(new StudyPage(study).product(), folder);
            return study.scenarios().stream().anyMatch(scenario -> scenario.result() != null)
                    ? 0
                    : codeOf(study.scenarios().stream().flatMap(scenario -> Stream.ofNullable(scenario.failure())));
        }
    }
}
