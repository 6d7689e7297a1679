package org.windlass.plugins.linearflow.hills;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;

/**
 * The Fourier transform H of the elevation, and the flow at a height that follows from it. With K = |k|:
 *
 * <pre>
 *   L = 1.25 / K, held between 20 z0 and 1500 m        the height of the wind that drives the pressure
 *   l = 0.3 z0 (L / z0)^0.67                           the depth of the inner layer
 *   F = [ln(L / z0) / ln(√(z² + l²) / z0)]²            the gain from the sheared inflow
 *   G = H F exp(−K z) / K
 *   xx = IFFT(kx² G)    xy = IFFT(kx ky G)    yy = IFFT(ky² G)    lift = IFFT(H exp(−K z))
 * </pre>
 *
 * The constants 1.25 and 1500 m were chosen on Askervein and Parque Ficticio.
 *
 * @see "Jackson and Hunt (1975), Q. J. R. Meteorol. Soc. 101, 929-955; Troen (1990)"
 */
final class Spectrum {
    private static final double PRESSURE_HEIGHT = 1.25;
    private static final double GREATEST_PRESSURE_HEIGHT_M = 1500;

    /** Waves that have faded by e to this power are left out. */
    private static final double FADED = 18;

    /** xx, xy, yy and the lift. */
    private static final int FIELDS = 4;

    private static final int STRIP = 32;

    private final Lattice lattice;
    private final DoubleFFT_1D alongRow;
    private final DoubleFFT_1D alongColumn;

    /** For each kx from 0 up to the Nyquist wave, the real and imaginary part for each ky. The rest is their mirror image. */
    private final double[][] waves;

    /** The ground repeats beyond the raster. */
    Spectrum(Raster elevationM) {
        lattice = elevationM.lattice();
        alongRow = new DoubleFFT_1D(lattice.columns());
        alongColumn = new DoubleFFT_1D(lattice.rows());
        waves = new double[(lattice.columns() + 1) / 2][2 * lattice.rows()];
        inStrips(lattice.rows(), (from, until) -> {
            double[] line = new double[2 * lattice.columns()];
            for (int row = from; row < until; row++) {
                load(elevationM, row, line);
                alongRow.complexForward(line);
                store(line, row);
            }
        });
        inStrips(waves.length, (from, until) -> {
            for (int wave = from; wave < until; wave++) {
                alongColumn.complexForward(waves[wave]);
            }
        });
    }

    private static void load(Raster elevationM, int row, double[] line) {
        for (int column = 0; 2 * column < line.length; column++) {
            line[2 * column] = elevationM.get(column, row);
            line[2 * column + 1] = 0;
        }
    }

    private void store(double[] line, int row) {
        for (int wave = 0; wave < waves.length; wave++) {
            waves[wave][2 * row] = line[2 * wave];
            waves[wave][2 * row + 1] = line[2 * wave + 1];
        }
    }

    /** The flow at a height above the ground, on the cells that cover an area. */
    Level level(double heightM, double roughnessM, Extent area) {
        int west = within((area.west() - lattice.firstX()) / lattice.stepX() - 1, lattice.columns());
        int south = within((area.south() - lattice.firstY()) / lattice.stepY() - 1, lattice.rows());
        Lattice part = new Lattice(
                lattice.x(west),
                lattice.y(south),
                lattice.stepX(),
                lattice.stepY(),
                within((area.east() - lattice.firstX()) / lattice.stepX() + 2, lattice.columns()) - west + 1,
                within((area.north() - lattice.firstY()) / lattice.stepY() + 2, lattice.rows()) - south + 1);
        int felt = (int) Math.min(waves.length, 1 + FADED / heightM / waveX(1));
        float[][][] columns = new float[felt][][];
        inStrips(felt, (from, until) -> {
            double[][] lines = new double[FIELDS][2 * lattice.rows()];
            for (int wave = from; wave < until; wave++) {
                fillColumn(lines, wave, heightM, roughnessM);
                columns[wave] = backAlongColumn(lines, south, part.rows());
            }
        });
        float[][] fields = new float[FIELDS][(int) part.cells()];
        inStrips(part.rows(), (from, until) -> {
            double[] line = new double[2 * lattice.columns()];
            for (int row = from; row < until; row++) {
                for (int field = 0; field < FIELDS; field += 2) {
                    fillRow(line, columns, row, field);
                    alongRow.complexInverse(line, false);
                    cut(line, 2 * west, 2, fields[field], row * part.columns(), part.columns());
                    cut(line, 2 * west + 1, 2, fields[field + 1], row * part.columns(), part.columns());
                }
            }
        });
        return new Level(
                Raster.of(part, fields[0]),
                Raster.of(part, fields[1]),
                Raster.of(part, fields[2]),
                Raster.of(part, fields[3]));
    }

    /** The four fields of one kx, for each ky. */
    private void fillColumn(double[][] lines, int wave, double heightM, double roughnessM) {
        for (double[] line : lines) {
            Arrays.fill(line, 0);
        }
        double kx = waveX(wave);
        for (int row = 0; 2 * row < lattice.rows(); row++) {
            fillWave(lines, waves[wave], kx, row, heightM, roughnessM);
        }
    }

    /** The waves of ky and of −ky, which share their gain. */
    private void fillWave(double[][] lines, double[] ground, double kx, int row, double heightM, double roughnessM) {
        int size = lattice.rows();
        double ky = 2 * Math.PI * row / (size * lattice.stepY());
        double k = Math.sqrt(kx * kx + ky * ky);
        if (k > 0 && k * heightM < FADED) {
            double fade = Math.exp(-k * heightM);
            double g = gain(k, heightM, roughnessM) * fade / k;
            int mirror = row == 0 ? 0 : size - row;
            set(lines[0], ground, row, mirror, kx * kx * g, 1);
            set(lines[1], ground, row, mirror, kx * ky * g, -1);
            set(lines[2], ground, row, mirror, ky * ky * g, 1);
            set(lines[3], ground, row, mirror, fade, 1);
        }
    }

    /** {@code parity} is −1 for a factor that changes its sign with ky. */
    private static void set(double[] line, double[] ground, int row, int mirror, double factor, int parity) {
        line[2 * row] = factor * ground[2 * row];
        line[2 * row + 1] = factor * ground[2 * row + 1];
        line[2 * mirror] = parity * factor * ground[2 * mirror];
        line[2 * mirror + 1] = parity * factor * ground[2 * mirror + 1];
    }

    /** Transforms the fields of one kx back in y, and gives the rows that are wanted. */
    private float[][] backAlongColumn(double[][] lines, int south, int rows) {
        float[][] wanted = new float[FIELDS][];
        for (int field = 0; field < FIELDS; field++) {
            alongColumn.complexInverse(lines[field], false);
            wanted[field] = new float[2 * rows];
            cut(lines[field], 2 * south, 1, wanted[field], 0, 2 * rows);
        }
        return wanted;
    }

    /** Takes evenly spaced values out of an inverse transform, and scales only those. */
    private static void cut(double[] line, int first, int stride, float[] into, int at, int count) {
        double scale = 2.0 / line.length;
        for (int i = 0; i < count; i++) {
            into[at + i] = (float) (scale * line[first + i * stride]);
        }
    }

    /** Two real fields share one transform, as its real and its imaginary part. */
    private void fillRow(double[] line, float[][][] columns, int row, int field) {
        int size = lattice.columns();
        Arrays.fill(line, 0);
        for (int wave = 0; wave < columns.length; wave++) {
            float[] first = columns[wave][field];
            float[] second = columns[wave][field + 1];
            int mirror = wave == 0 ? 0 : size - wave;
            line[2 * mirror] = first[2 * row] + second[2 * row + 1];
            line[2 * mirror + 1] = second[2 * row] - first[2 * row + 1];
            line[2 * wave] = first[2 * row] - second[2 * row + 1];
            line[2 * wave + 1] = second[2 * row] + first[2 * row + 1];
        }
    }

    private static double gain(double k, double heightM, double roughnessM) {
        double logOuter = Math.log(
                Math.max(20 * roughnessM, Math.min(PRESSURE_HEIGHT / k, GREATEST_PRESSURE_HEIGHT_M)) / roughnessM);
        double inner = 0.3 * Math.exp(0.67 * logOuter);
        double ratio = 2 * logOuter / Math.log(heightM * heightM / (roughnessM * roughnessM) + inner * inner);
        return ratio * ratio;
    }

    private double waveX(int wave) {
        return 2 * Math.PI * wave / (lattice.columns() * lattice.stepX());
    }

    private static int within(double place, int count) {
        return (int) Math.max(0, Math.min(place, count - 1));
    }

    /** Work on the lines from one index up to another. */
    private interface Strip {
        void run(int from, int until);
    }

    /** Runs in parallel. The lines of a strip can share their working arrays. */
    private static void inStrips(int count, Strip task) {
        IntStream.range(0, (count + STRIP - 1) / STRIP)
                .parallel()
                .forEach(strip -> task.run(strip * STRIP, Math.min(count, (strip + 1) * STRIP)));
    }
}
