package org.porolith.materials;

import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Tensor;

/** Coulomb friction with a tension cut-off, on the planes of one normal. */
final class SlipPlane implements YieldSurface {
    private final Moduli moduli;
    private final Axes axes;
    private final Axes back;
    private final double cohesion;
    private final double friction;
    private final double dilation;
    private final double tension;

    /** The planes are normal to the z of the axes. */
    SlipPlane(Moduli moduli, Axes axes, WeakPlane.Plane plane) {
        this.moduli = moduli;
        this.axes = axes;
        back = axes.inverse();
        cohesion = plane.cohesion();
        friction = Math.tan(plane.frictionAngle());
        dilation = Math.tan(plane.dilationAngle());
        tension = Math.min(cohesion / friction, plane.tensileStrength().orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public Optional<Return> returnOf(Tensor trial) {
        Tensor own = axes.componentsOf(trial);
        double shear = Math.sqrt(own.xz() * own.xz() + own.yz() * own.yz());
        double excess = shear + friction * own.zz() - cohesion;
        if (Math.max(excess, own.zz() - tension) <= ON_SURFACE * Math.sqrt(own.dot(own))) {
            return Optional.empty();
        }
        double constrained = moduli.lame() + 2 * moduli.shear();
        // Per unit of excess, how the shear stress and the normal one fall in sliding.
        double stiffness = moduli.shear() + constrained * friction * dilation;
        double ofShear = moduli.shear() / stiffness;
        double ofNormal = constrained * dilation / stiffness;
        boolean slides = excess > 0 && own.zz() - ofNormal * excess <= tension;
        double normal = slides ? own.zz() - ofNormal * excess : tension;
        boolean slips = slides || shear > cohesion - friction * tension;
        double kept = slips && shear > 0 ? (cohesion - friction * normal) / shear : 1;
        return Optional.of(new Return(with(own, normal, kept * own.yz(), kept * own.xz()), change -> {
            Tensor d = axes.componentsOf(change);
            double alongSlip = slips && shear > 0 ? (own.xz() * d.xz() + own.yz() * d.yz()) / shear : 0;
            double moreExcess = alongSlip + friction * d.zz();
            double newAlong = slides ? alongSlip - ofShear * moreExcess : 0;
            double moreKept = shear > 0 ? (newAlong - kept * alongSlip) / shear : 0;
            return with(
                    d,
                    slides ? d.zz() - ofNormal * moreExcess : 0,
                    kept * d.yz() + moreKept * own.yz(),
                    kept * d.xz() + moreKept * own.xz());
        }));
    }

    /** A stress on the planes' axes with another traction, on the model's. Opening relaxes the stress along them too. */
    private Tensor with(Tensor own, double normal, double yz, double xz) {
        double along = (normal - own.zz()) * moduli.lame() / (moduli.lame() + 2 * moduli.shear());
        return back.componentsOf(new Tensor(own.xx() + along, own.yy() + along, normal, own.xy(), yz, xz));
    }
}
