package org.windlass.api.wind;

/** What a sensor measures. */
public enum Quantity {
    /** Horizontal wind speed in m/s. */
    SPEED,
    /** Wind direction in degrees. */
    DIRECTION,
    /** Air temperature in K. */
    TEMPERATURE,
    /** Air pressure in Pa. */
    PRESSURE,
    /** Relative humidity as a fraction. */
    HUMIDITY
}
