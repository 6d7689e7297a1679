package org.windlass.core.resource;

import org.windlass.api.stage.FlowModel;

/** The undisturbed wind at a point: that of a mast, and what the flow makes of it on the way. */
public record FreeWind(Resource resource, FlowModel.Transfer transfer) {
    public double meanSpeedMs() {
        return resource.moment(transfer, 1);
    }

    public double powerDensityWM2(double airDensityKgM3) {
        return airDensityKgM3 / 2 * resource.moment(transfer, 3);
    }
}
