package org.porolith.fem.model;

/**
 * Level ground at rest under gravity: hydrostatic pressure, which is a suction in pores above the water, and a vertical
 * stress from the weight overhead. Levels are coordinates in m along the axis of gravity.
 *
 * @param groundLevel the top of the ground; the mesh may end below it
 * @param waterLevel the water table; above the ground, the surface of open water
 * @param lateralStressRatio the horizontal effective stress over the vertical one
 */
public record Geostatic(double groundLevel, double waterLevel, double lateralStressRatio) {}
