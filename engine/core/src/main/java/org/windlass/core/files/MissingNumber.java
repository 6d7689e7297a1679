package org.windlass.core.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.site.Position;
import org.windlass.host.plugin.Installed;

/** A reader gave NaN or an infinity where a number must be. The file may be at fault, or the reader, so the user hears of both. */
public final class MissingNumber extends RuntimeException {
    private final transient Location place;

    public MissingNumber(Location place, String what) {
        super(what);
        this.place = place;
    }

    InputException naming(Installed<?> reader) {
        return new InputException(
                place,
                "There is no value of " + getMessage() + " here, as the reader " + reader.id() + " of plugin "
                        + reader.plugin().id() + " " + reader.plugin().version() + " sees it.",
                "Fill it in, or delete the line if it is a note or a total. If the file is sound, tell the plugin's author.");
    }

    /** Throws one for the first that anything read from a file holds. Gaps in a series or a grid are none. */
    static void lookIn(Object read, Location file) {
        if (read instanceof List<?> several) {
            several.forEach(one -> lookIn(one, file));
        } else if (read instanceof MastReader.Description mast) {
            mast.sensors().forEach(sensor -> require(sensor.heightM(), "height_m", sensor.location()));
            mast.calibrations()
                    .forEach(line -> require(line.slope() + line.offset(), "a calibration", line.location()));
        } else if (read instanceof ClimateReader.Climate climate) {
            require(climate.heightM(), "height_m", file);
            require(climate.firstCentreDeg(), "sector_centre_deg", file);
        } else if (read instanceof TurbineReader.Model model) {
            require(model.rotorDiameterM(), "rotor_diameter_m", file);
            require(model.hubHeightM(), "hub_height_m", file);
            model.curves().forEach(MissingNumber::lookIn);
        } else if (read instanceof LayoutReader.Layout layout) {
            for (LayoutReader.Placement turbine : layout.placements()) {
                require(turbine.position(), turbine.location());
                require(turbine.hubHeightM(), "hub_height_m", turbine.location());
            }
        } else if (read instanceof AreaReader.Areas areas) {
            areas.areas().forEach(area -> area.rings().forEach(ring -> ring.forEach(corner -> require(corner, file))));
        } else if (read instanceof ResourceReader.Resources resources) {
            resources.sites().forEach(site -> require(site.position(), file));
        }
    }

    private static void lookIn(TurbineReader.Curve curve) {
        require(curve.airDensityKgM3(), "the air's density", curve.location());
        for (TurbineReader.Row row : curve.rows()) {
            require(row.speedMs(), "speed_ms", row.location());
            require(row.powerKw(), "power_kw", row.location());
        }
    }

    private static void require(Position position, Location place) {
        require(position.xM() + position.yM(), "a coordinate", place);
    }

    /** Null is a value that the file need not give. */
    private static void require(@Nullable Double value, String what, Location place) {
        if (value != null && !Double.isFinite(value)) {
            throw new MissingNumber(place, what);
        }
    }
}
