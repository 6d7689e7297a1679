package org.windlass.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.windlass.host.plugin.ExtensionPoints;

class EveryCheckCanFailTest {
    static List<Fault> faults() {
        return Stream.of(
                        WrongMethods.faults(),
                        WrongReaders.faults(),
                        WrongWinds.faults(),
                        WrongWakes.faults(),
                        WrongYields.faults())
                .flatMap(List::stream)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aCheckTellsAWrongMethodFromItsSoundTwin(Fault fault) {
        assertThatCode(() -> ReflectionSupport.invokeMethod(fault.method(), fault.sound()))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> ReflectionSupport.invokeMethod(fault.method(), fault.wrong()))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void everyCheckOfEveryPointHasAWrongMethod() throws ClassNotFoundException {
        Set<String> checks = new TreeSet<>();
        for (ExtensionPoints.Point point : ExtensionPoints.ALL) {
            Class<?> test = Class.forName("org.windlass.testkit." + point.type().getSimpleName() + "Conformance");
            AnnotationSupport.findAnnotatedMethods(test, Test.class, HierarchyTraversalMode.TOP_DOWN)
                    .forEach(check -> checks.add(check.getDeclaringClass().getSimpleName() + "." + check.getName()));
        }

        assertThat(faults()).map(Fault::toString).hasSameElementsAs(checks);
    }
}
