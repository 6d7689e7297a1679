package org.windlass.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.InputException;
import org.windlass.api.Method;
import org.windlass.api.Words;
import org.windlass.host.plugin.Declarations;

/**
 * What holds for a method at any extension point. A plugin's test extends the subclass that is named after its own point,
 * and so inherits these checks and those of the point.
 *
 * @param <M> the extension point
 */
public abstract class MethodConformance<M extends Method> {
    private static final int THREADS = 3;

    /** A typical piece of the method's work. It gives plain data, and may be done by several threads at once. */
    interface Work {
        Object with(Findings findings);
    }

    private final M method;

    MethodConformance(M method) {
        this.method = method;
    }

    /** The method under test. */
    protected final M method() {
        return method;
    }

    abstract Work work();

    @Test
    void hasAnIdAndADescription() {
        assertTrue(Declarations.isNamed(method), Declarations.NAMING);
    }

    @Test
    void canBeLoaded() {
        assertTrue(
                ClassPath.extensions().contains(method.getClass().getName()),
                "The class must carry @Extension, and be compiled with PF4J's annotation processor");
        assertDoesNotThrow(
                () -> method.getClass().getConstructor(), "The class needs a public constructor without arguments");
        assertTrue(Modifier.isPublic(method.getClass().getModifiers()), "The class must be public");
    }

    @Test
    void keepsNoState() {
        for (Class<?> type = method.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                assertTrue(
                        field.isSynthetic() || Modifier.isFinal(field.getModifiers()),
                        "One instance serves all projects, so the field " + field.getName() + " must be final");
            }
        }
    }

    @Test
    void givesTheSameAnswerEachTime() {
        assertSameAnswer(
                answer(work()),
                answer(work()),
                "Answers are cached, so they must follow from the arguments alone. Seed any draws");
    }

    @Test
    void givesTheSameAnswerOnSeveralThreads() throws InterruptedException {
        Work shared = work();
        Object alone = answer(shared);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Object> one :
                    threads.invokeAll(Collections.<Callable<Object>>nCopies(THREADS, () -> answer(shared)))) {
                assertSameAnswer(
                        alone,
                        assertDoesNotThrow(() -> one.get()),
                        "Threads that share the method must not disturb each other");
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    @ResourceLock(Resources.GLOBAL)
    void printsNothing() {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream trap = new PrintStream(printed, true, UTF_8);
        System.setOut(trap);
        System.setErr(trap);
        try {
            answer(work());
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertEquals("", printed.toString(UTF_8), "Standard output carries the results, so tell the Findings instead");
    }

    static void assertSameAnswer(Object expected, Object actual, String rule) {
        assertTrue(Plain.of(expected).equals(Plain.of(actual)), rule);
    }

    /** NaN is in no range. */
    static void assertWithin(double least, double most, double value, String what) {
        assertTrue(
                value >= least && value <= most,
                () -> what + " must be from " + Words.plain(least) + " to " + Words.plain(most) + ", but is " + value);
    }

    static void assertAllWithin(double least, double most, Column values, String what) {
        for (int i = 0; i < values.size(); i++) {
            assertWithin(least, most, values.get(i), what);
        }
    }

    /** For input that a method need not be able to use. */
    static void assertAnswersOrRefuses(Runnable call, String input) {
        try {
            call.run();
        } catch (InputException refusal) {
            Mutations.requireClear(refusal, input);
        } catch (RuntimeException failure) {
            throw new AssertionError(input + " needs an answer or an InputException, but gave " + failure, failure);
        }
    }

    private static Object answer(Work work) {
        RecordedFindings said = new RecordedFindings();
        return List.of(
                work.with(said), said.infos(), said.warnings(), said.assumptions(), said.tables(), said.charts());
    }
}
