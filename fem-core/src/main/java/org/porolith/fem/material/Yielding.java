package org.porolith.fem.material;

/**
 * What results show of a yielding solid's state. All of it counts from the initial state, or from when a stage placed the cell.
 *
 * @param plasticStrain the strain beyond the elastic and the thermal one
 * @param equivalentPlasticStrain the sum over the steps of √(2/3 Δε : Δε), for the increments Δε of that strain
 * @param damage from 0 for intact rock to 1 for rock that has lost its strength
 * @param yielded whether the point belongs to the yielded zone
 */
public record Yielding(Tensor plasticStrain, double equivalentPlasticStrain, double damage, boolean yielded) {
    /** That of a point that has stayed elastic. */
    public static final Yielding NONE = new Yielding(Tensor.ZERO, 0, 0, false);
}
