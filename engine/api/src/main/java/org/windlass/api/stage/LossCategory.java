package org.windlass.api.stage;

/** The groups of losses in the draft IEC 61400-15-2 exchange format. */
public enum LossCategory {
    TURBINE_INTERACTION,
    AVAILABILITY,
    ELECTRICAL,
    TURBINE_PERFORMANCE,
    ENVIRONMENTAL,
    CURTAILMENT,
    OTHER
}
