package org.windlass.demo;

/** The air 2 m above the ground, with its relative humidity as a fraction. */
record Screen(double temperatureK, double pressurePa, double humidity) {
    static final double HEIGHT_M = 2;
    static final double ZERO_CELSIUS_K = 273.15;

    private static final double GRAVITY = 9.80665;
    private static final double DRY_AIR = 287.05;
    private static final double VAPOUR = 461.5;
    private static final double LAPSE_K_PER_M = 0.0065;

    /** The density of humid air (IEC 61400-12-1), carried up by the standard lapse rate at the same humidity. */
    double densityKgM3(double heightM) {
        double kelvin = temperatureK - LAPSE_K_PER_M * (heightM - HEIGHT_M);
        double pascal = pressurePa * StrictMath.pow(kelvin / temperatureK, GRAVITY / (LAPSE_K_PER_M * DRY_AIR));
        double saturationPa = 2.05e-5 * StrictMath.exp(0.0631846 * kelvin);
        return (pascal / DRY_AIR - humidity * saturationPa * (1 / DRY_AIR - 1 / VAPOUR)) / kelvin;
    }
}
