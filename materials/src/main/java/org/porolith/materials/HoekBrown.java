package org.porolith.materials;

import java.util.List;
import java.util.Optional;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.SolidLaw;
import org.porolith.input.Key;
import org.porolith.input.Named;
import org.porolith.input.Remark;

/** A perfectly plastic rock mass (Hoek, Carranza-Torres and Corkum, 2002), with the potential of Mohr-Coulomb. */
@Named(value = "hoek-brown", help = "Perfectly plastic rock mass (Hoek, Carranza-Torres and Corkum, 2002)")
public record HoekBrown(
        @Key(help = "drained Young's modulus", unit = "Pa", min = "1 kPa", max = "10000 GPa")
        double youngsModulus,

        @Key(help = "drained Poisson's ratio", above = "-1", below = "0.5")
        double poissonRatio,

        @Key(help = "σci, the uniaxial strength of the intact rock", unit = "Pa", min = "1 kPa", max = "100 GPa")
        double intactStrength,

        @Key(help = "mi", min = "0.1", max = "100") double intactConstant,
        @Key(help = "GSI", min = "1", max = "100") double geologicalStrengthIndex,

        @Key(help = "D, from 0 for undisturbed rock to 1", min = "0", max = "1", otherwise = "0")
        double disturbance,

        @Key(help = "angle of dilation", unit = "rad", min = "0 deg", max = "75 deg", otherwise = "0 deg")
        double dilationAngle,

        @Key(help = "cut-off, as a magnitude; none if left out", unit = "Pa", min = "0")
        Optional<Double> tensileStrength)
        implements Solid {

    @Override
    public SolidLaw law(Axes fabric) {
        Moduli moduli = Moduli.of(youngsModulus, poissonRatio);
        return new PerfectPlasticity(
                moduli, new PrincipalSurface(moduli, envelope(), dilationAngle, tensileStrength), false, true);
    }

    @Override
    public List<Remark> unused() {
        return Friction.unusedCutOff(tensileStrength, envelope().apex());
    }

    /** σ1 - σ3 ≤ σci (s - m σ1/σci)^a, solved for σ1 so that its slope is finite at the apex. */
    private PrincipalSurface.Envelope envelope() {
        double m = intactConstant * Math.exp((geologicalStrengthIndex - 100) / (28 - 14 * disturbance));
        double s = Math.exp((geologicalStrengthIndex - 100) / (9 - 3 * disturbance));
        double a = 0.5 + (Math.exp(-geologicalStrengthIndex / 15) - Math.exp(-20.0 / 3)) / 6;
        return new PrincipalSurface.Envelope(1, intactStrength / m, intactStrength, 1 / a, s * intactStrength / m);
    }
}
