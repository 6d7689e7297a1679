package org.windlass.headless.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.windlass.core.Progress;
import org.windlass.core.cache.Memory;
import org.windlass.core.run.Runner;

/** Runs jobs in this process. {@code notices} hears of long calculations, from any thread. */
public record Threads(Runner runner, Memory memory, int count, Progress notices) implements Workers {
    @Override
    public List<Outcome> run(List<? extends Job> jobs, IntConsumer progress) {
        ExecutorService pool = Executors.newFixedThreadPool(count);
        AtomicInteger done = new AtomicInteger();
        Map<Integer, Future<Outcome>> futures = new TreeMap<>();
        try {
            // Neighbours in the list share their stages, so the threads start far apart and do not wait for each other.
            int stretch = (jobs.size() + count - 1) / count;
            IntStream.range(0, jobs.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> i % stretch))
                    .forEachOrdered(i -> futures.put(i, pool.submit(() -> {
                        Outcome outcome = jobs.get(i).attempt(runner, memory, notices);
                        progress.accept(done.incrementAndGet());
                        return outcome;
                    })));
            List<Outcome> outcomes = new ArrayList<>();
            for (Future<Outcome> future : futures.values()) {
                outcomes.add(future.get());
            }
            return outcomes;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The jobs were cancelled.");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
