package org.windlass.host.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginLoader;
import org.pf4j.PluginWrapper;
import org.pf4j.RuntimeMode;

/** PF4J, set up to load one jar at a time, to keep plugins apart from the host, and to let every failure be seen. */
final class JarManager extends JarPluginManager {
    JarManager(String engineVersion) {
        setSystemVersion(engineVersion);
    }

    /** Reads one jar, and leaves its dependencies for {@link #resolve}. */
    PluginWrapper open(Path jar) {
        return loadPluginFromPath(jar);
    }

    void resolve() {
        resolvePlugins();
    }

    /** Forgets a plugin that was opened and not resolved. */
    void discard(PluginWrapper plugin) {
        getUnresolvedPlugins().remove(plugin);
        plugins.remove(plugin.getPluginId());
        if (getPluginClassLoaders().remove(plugin.getPluginId()) instanceof Closeable loader) {
            try {
                loader.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Always as deployed, whatever PF4J's system properties say. */
    @Override
    public RuntimeMode getRuntimeMode() {
        return RuntimeMode.DEPLOYMENT;
    }

    /** A stray disabled.txt must not switch a plugin off in silence. */
    @Override
    protected boolean isPluginDisabled(String pluginId) {
        return false;
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            protected PluginClassLoader createPluginClassLoader(Path jar, PluginDescriptor descriptor) {
                return new PluginClassLoader(pluginManager, descriptor, new ApiOnlyLoader()) {
                    /** A copy of the API inside a plugin is passed over, or none of its methods would fit. */
                    @Override
                    protected boolean shouldDelegateToParent(String className) {
                        return ApiOnlyLoader.isShared(className);
                    }
                };
            }
        };
    }
}
