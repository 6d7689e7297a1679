package org.windlass.report.chart;

import org.jspecify.annotations.Nullable;
import org.windlass.api.Words;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Raster;
import org.windlass.api.map.ResourceMap;

/**
 * A raster in classes of colour.
 *
 * @param quantity with its unit
 * @param smooth whether it runs evenly between its cells, as a height does and a land cover does not
 * @param reliefM the ground that shades it, lit from the north-west
 * @param hatched marks the cells where it is above zero
 */
public record Layer(
        String quantity,
        Raster values,
        Classes classes,
        boolean smooth,
        @Nullable Raster reliefM,
        @Nullable Raster hatched) {
    private static final int SHADES = 25;
    private static final double DARKEST = 0.72;
    private static final double LIGHTEST = 1.056;

    public static Layer ofElevation(Raster elevationM) {
        return new Layer(
                "Elevation (m)",
                elevationM,
                Classes.covering(elevationM.summary(), Classes.GROUND),
                true,
                elevationM,
                null);
    }

    public static Layer ofWind(ResourceMap map) {
        return new Layer(
                "Mean speed at " + Words.plain(map.grid().heightM()) + " m (m/s)",
                map.meanSpeedMs(),
                Classes.covering(map.meanSpeedMs().summary(), Classes.WIND),
                true,
                null,
                null);
    }

    /** A window of it as PNG, which is clear where it has no value. */
    public byte[] png(Extent window, int width) {
        int height = Math.max(1, (int) Math.round(width * window.height() / window.width()));
        byte[] pixels = new byte[width * height];
        // Gentle ground is exaggerated until its steepest slopes use all the shades.
        double steepest = reliefM == null
                ? 1
                : Math.max(
                        0.01,
                        5
                                * (reliefM.summary().getMax()
                                        - reliefM.summary().getMin())
                                / reliefM.lattice().extent().height());
        Extent known = values.lattice().extent();
        for (int row = 0; row < height; row++) {
            double y = window.north() - window.height() * (row + 0.5) / height;
            for (int column = 0; column < width; column++) {
                double x = window.west() + window.width() * (column + 0.5) / width;
                double value = known.contains(x, y) ? valueAt(x, y) : Double.NaN;
                if (!Double.isNaN(value)) {
                    boolean hatch = hatched != null && (row + column) % 6 == 0 && hatched.nearest(x, y) > 0;
                    pixels[row * width + column] =
                            (byte) (hatch ? 1 : 2 + SHADES * classes.indexOf(value) + shade(x, y, steepest));
                }
            }
        }
        return Png.of(width, pixels, palette());
    }

    private double valueAt(double x, double y) {
        double between = smooth ? values.at(x, y) : Double.NaN;
        return Double.isNaN(between) ? values.nearest(x, y) : between;
    }

    private int shade(double x, double y, double steepest) {
        double level = (SHADES - 1) * (1 - DARKEST) / (LIGHTEST - DARKEST);
        if (reliefM == null) {
            return (int) Math.round(level);
        }
        double stepM = reliefM.lattice().stepX() * 2;
        double facing = (reliefM.at(x + stepM, y - stepM) - reliefM.at(x - stepM, y + stepM)) / (3 * stepM * steepest);
        return (int) Math.round(Double.isNaN(facing) ? level : Math.max(0, Math.min(SHADES - 1, level * (1 + facing))));
    }

    private int[] palette() {
        int[] colours = new int[2 + SHADES * classes.colours().size()];
        for (int i = 0; i < colours.length - 2; i++) {
            int rgb = Integer.parseInt(classes.colours().get(i / SHADES).substring(1), 16);
            double light = DARKEST + (LIGHTEST - DARKEST) * (i % SHADES) / (SHADES - 1);
            for (int shift = 0; shift < 24; shift += 8) {
                colours[i + 2] |= (int) Math.min(255, Math.round(light * ((rgb >> shift) & 0xff))) << shift;
            }
        }
        return colours;
    }
}
