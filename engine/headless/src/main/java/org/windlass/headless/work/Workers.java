package org.windlass.headless.work;

import java.util.List;
import java.util.function.IntConsumer;

/** Where jobs run. */
public interface Workers {
    /** One outcome for each job, in their order. {@code progress} hears how many are done, from any thread. */
    List<Outcome> run(List<? extends Job> jobs, IntConsumer progress);
}
