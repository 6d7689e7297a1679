package org.windlass.core.cache;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Steps that other cores start on before they are asked for. One that none has started is taken by the thread that asks. */
final class Ahead {
    /** Each may hold a file of the greatest size, and its columns. */
    private static final long BYTES_A_HELPER = 2L << 30;

    private final Map<Step<?>, FutureTask<Entry>> tasks = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Queue<FutureTask<Entry>> waiting = new ConcurrentLinkedQueue<>();

    /** The threads are their own, since the steps wait for files, and use the common pool themselves. */
    void start(List<? extends Step<?>> steps, Function<Step<?>, Entry> make) {
        for (Step<?> step : steps) {
            FutureTask<Entry> task = new FutureTask<>(() -> make.apply(step));
            tasks.put(step, task);
            waiting.add(task);
        }
        Runtime java = Runtime.getRuntime();
        long helpers = Math.min(java.availableProcessors() - 1, 1 + java.maxMemory() / BYTES_A_HELPER);
        for (int i = 0; i < Math.min(steps.size(), helpers); i++) {
            Thread helper = new Thread(() -> workUntil(() -> false), "windlass-ahead");
            helper.setDaemon(true);
            helper.start();
        }
    }

    /** Empty if this very object was not started. */
    Optional<Entry> take(Step<?> step) {
        FutureTask<Entry> task = tasks.remove(step);
        if (task == null) {
            return Optional.empty();
        }
        task.run();
        workUntil(task::isDone);
        try {
            return Optional.of(task.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The assessment was cancelled.");
        } catch (ExecutionException e) {
            throw ExceptionUtils.asRuntimeException(requireNonNull(e.getCause()));
        }
    }

    private void workUntil(BooleanSupplier done) {
        for (Runnable next; !done.getAsBoolean() && (next = waiting.poll()) != null; ) {
            next.run();
        }
    }
}
