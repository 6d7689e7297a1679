package org.windlass.headless.work;

import java.nio.file.Path;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.pipeline.Depth;
import org.windlass.core.read.ProjectText;
import org.windlass.core.run.Runner;

/** Calculates the figures of a project, and writes nothing. */
public record HeadlineJob(ProjectText project) implements Job {
    @Override
    public Path file() {
        return project.path();
    }

    @Override
    public Outcome run(Runner runner, Memory memory, Progress progress) {
        return Outcome.of(
                runner.assess(project, Depth.HEADLINE, memory, progress).results());
    }
}
