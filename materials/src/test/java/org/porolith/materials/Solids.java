package org.porolith.materials;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Tensor;
import org.porolith.input.CaseFile;
import org.porolith.input.Catalog;

/** A synthetic sample of every registered solid, each of which yields within about 1 % of strain under 10 MPa. */
final class Solids {
    static final Catalog CATALOG = Catalog.load(Solids.class.getClassLoader());

    private static final String ELASTIC = "youngs_modulus: 12 GPa, poisson_ratio: 0.25";
    private static final String FRICTION =
            ELASTIC + ", cohesion: 8 MPa, friction_angle: 32 deg, dilation_angle: 11 deg, tensile_strength: 3 MPa";

    private static final Map<String, String> KEYS = Map.of(
            "elastic",
            ELASTIC,
            "transversely-isotropic",
            "youngs_modulus_parallel: 20 GPa, youngs_modulus_normal: 11 GPa, poisson_ratio_parallel: 0.2, poisson_ratio_normal: 0.25, shear_modulus_normal: 5 GPa",
            "mohr-coulomb",
            FRICTION,
            "drucker-prager",
            FRICTION,
            "weak-plane",
            FRICTION
                    + ", weak_plane: {cohesion: 3 MPa, friction_angle: 24 deg, dilation_angle: 6 deg, tensile_strength: 1 MPa}",
            "hoek-brown",
            ELASTIC
                    + ", intact_strength: 60 MPa, intact_constant: 10, geological_strength_index: 75, dilation_angle: 9 deg",
            "modified-cam-clay",
            "critical_state_slope: 1.2, compression_slope: 0.02, swelling_slope: 0.004, void_ratio: 0.3, preconsolidation_pressure: 25 MPa, poisson_ratio: 0.3",
            "spherocylindrical-microplane",
            "preset: tournemire");

    private Solids() {}

    /** A solid that is registered without a sample here fails every test. */
    static Stream<String> names() {
        return CATALOG.members(Solid.class).keySet().stream();
    }

    static Solid named(String name, String... settings) {
        String yaml = "{model: " + name + ", " + Objects.requireNonNull(KEYS.get(name), "a sample of " + name) + "}";
        return CaseFile.parse(name, yaml, List.of(settings), Solid.class, CATALOG)
                .value();
    }

    /** The same with layers of a normal, if it has any. */
    static Solid bedded(String name, String normal) {
        return named(name) instanceof BeddedSolid ? named(name, "bedding.normal=" + normal) : named(name);
    }

    static MaterialPoint start(SolidLaw law, Tensor stress) {
        MaterialPoint point = new MaterialPoint(law.stateSize());
        System.arraycopy(stress.toArray(), 0, point.stress, 0, 6);
        law.initialise(point);
        return point;
    }

    /** A copy of a point after an increment of engineering strain. */
    static MaterialPoint after(SolidLaw law, MaterialPoint old, double[] increment) {
        MaterialPoint point = new MaterialPoint(law.stateSize());
        System.arraycopy(old.stress, 0, point.stress, 0, 6);
        System.arraycopy(old.state, 0, point.state, 0, old.state.length);
        System.arraycopy(increment, 0, point.strainIncrement, 0, 6);
        law.update(point);
        return point;
    }

    /** Strains of up to a size, with a drift towards swelling or shrinking so that every part of a surface is reached. */
    static double[] randomStrain(Random random, double size) {
        double scale = size * random.nextDouble();
        double drift = random.nextDouble() - 0.5;
        return IntStream.range(0, 6)
                .mapToDouble(i -> scale * (2 * random.nextDouble() - 1 + (i < 3 ? drift : 0)))
                .toArray();
    }
}
