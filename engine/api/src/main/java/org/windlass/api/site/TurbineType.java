package org.windlass.api.site;

public record TurbineType(String name, double rotorDiameterM, PowerCurve curve) {}
