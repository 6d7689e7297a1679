package org.windlass.headless.work;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.run.Runner;

/** One assessment among many. It may be sent to another machine, and may be run again if that is lost. */
public interface Job extends Serializable {
    /** The project's file. */
    Path file();

    /** {@code memory} is shared by the jobs that run in this process. */
    Outcome run(Runner runner, Memory memory, Progress progress);

    /** The same, with any fault as its outcome. */
    default Outcome attempt(Runner runner, Memory memory, Progress progress) {
        try {
            return run(runner, memory, progress);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            return new Outcome(null, Failure.of(fault, file()), false);
        }
    }
}
