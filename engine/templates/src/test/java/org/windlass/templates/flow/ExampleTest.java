package org.windlass.templates.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.windlass.api.Findings;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.stage.FlowModel;
import org.windlass.testkit.Examples;
import org.windlass.testkit.FlowModelConformance;

/** It inherits the checks that every flow model must pass. */
class ExampleTest extends FlowModelConformance<Example.Options> {
    ExampleTest() {
        super(new Example(), "{}");
    }

    @Test
    void speedsTheWindUpOnTheHill() {
        FlowModel.Start foot = Examples.start(new Point(new Position(-5000, 0), 80));
        FlowModel.Route toTheTop = new FlowModel.Route(foot, new Point(new Position(0, 0), 80));

        FlowModel.Transfer transfer = method().prepare(setting(), options(), Findings.NONE)
                .carry(List.of(toTheTop), Findings.NONE)
                .get(0)
                .orElseThrow();

        // The hill has 60 m, so 1 % is gained six times.
        assertEquals(1.06152, transfer.speedRatioAt(270), 1e-5);
    }
}
