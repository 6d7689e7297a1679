package org.windlass.host.plugin;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Method;
import org.windlass.api.results.Provenance;

/** A method, and the plugin that it came from. */
public record Installed<M>(String id, M method, LoadedPlugin plugin) {
    /**
     * Runs the method's code. Faults in the input are placed; any other failure is laid at the plugin's door. Meanwhile the plugin's class loader
     * is that of the thread, where its libraries look for their services.
     */
    public <T> T call(Location selectedAt, Function<M, T> action) {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        try {
            thread.setContextClassLoader(method.getClass().getClassLoader());
            return requireNonNull(action.apply(method), "it returned null");
        } catch (InputException e) {
            throw e.orAt(selectedAt);
        } catch (PluginFailure | CancellationException | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            // An exception that crosses threads comes back wrapped in a copy of itself.
            Throwable cause = e.getCause() != null && e.getCause().getClass() == e.getClass() ? e.getCause() : e;
            throw new PluginFailure(this, "failed with " + cause, cause);
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    /** Holds a method's result to its contract. */
    public void require(boolean kept, String expectation) {
        if (!kept) {
            throw new PluginFailure(this, "did not give " + expectation, null);
        }
    }

    /** As the results name it. */
    public Provenance.UsedMethod usedAt(Class<?> point) {
        return new Provenance.UsedMethod(
                ExtensionPoints.of(point).name(), id, plugin.id(), ((Method) method).description());
    }
}
