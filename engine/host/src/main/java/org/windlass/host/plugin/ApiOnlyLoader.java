package org.windlass.host.plugin;

import java.util.List;
import org.windlass.api.Method;

/** The parent of every plugin's class loader. Of the host it shows only the API and what the API itself needs. */
final class ApiOnlyLoader extends ClassLoader {
    private static final List<String> SHARED = List.of("org.windlass.api.", "org.pf4j.", "org.slf4j.", "org.jspecify.");

    ApiOnlyLoader() {
        super(ClassLoader.getPlatformClassLoader());
    }

    static boolean isShared(String className) {
        return SHARED.stream().anyMatch(className::startsWith);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!isShared(name)) {
            throw new ClassNotFoundException(name);
        }
        return Class.forName(name, false, Method.class.getClassLoader());
    }
}
