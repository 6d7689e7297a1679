package org.windlass.core.run;

import java.util.concurrent.CancellationException;
import org.windlass.api.results.Stage;
import org.windlass.core.Progress;

/** Passes progress on, and ends the run at that point if it was cancelled. */
record Watch(Progress target, Thread owner) implements Progress {
    Watch(Progress target) {
        this(target, Thread.currentThread());
    }

    @Override
    public void begin(Stage stage) {
        check();
        target.begin(stage);
    }

    @Override
    public void note(String work) {
        check();
        target.note(work);
    }

    @Override
    public void notice(String sentence) {
        check();
        target.notice(sentence);
    }

    @Override
    public boolean isCancelled() {
        return owner.isInterrupted() || target.isCancelled();
    }

    void check() {
        if (isCancelled()) {
            throw new CancellationException("The assessment was cancelled.");
        }
    }
}
