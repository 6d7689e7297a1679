package org.windlass.api.wind;

/** The compass in equal sectors, of which the first is centred on north. */
public record Sectors(int count) {
    public static final Sectors TWELVE = new Sectors(12);

    public Sectors {
        if (count < 1) {
            throw new IllegalArgumentException("There must be at least one sector");
        }
    }

    public double widthDeg() {
        return 360.0 / count;
    }

    public double centreDeg(int sector) {
        return sector * widthDeg();
    }

    /** The sector of a direction, which must not be NaN. An edge belongs to the sector that it opens, clockwise. */
    public int indexOf(double directionDeg) {
        double place = directionDeg / widthDeg() + 0.5;
        if (place >= 0 && place < count + 1) {
            return place < count ? (int) place : 0;
        }
        return Math.floorMod((long) Math.floor(place), count);
    }
}
