package org.porolith.problems.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.input.Spelling;

/** One test, which runs a fresh specimen for each pair of a pressure and an angle. */
record TestKeys(
        @Key(help = "what is driven") Type type,

        @Key(
                help = "the all-round pressures that specimens start under; 0 if left out",
                unit = "Pa",
                min = "0",
                max = "100 GPa")
        Optional<List<Double>> confiningPressures,

        @Key(
                help = "between the specimen's axis and the bedding's normal; 0 deg if left out",
                unit = "rad",
                min = "0 deg",
                max = "180 deg")
        Optional<List<Double>> beddingAngles,

        @Key(help = "triaxial or uniaxial: where the strain ends, or its turning points", min = "-1", max = "1")
        Optional<List<Double>> axialShortening,

        @Key(help = "tension: the same, the other way", min = "-1", max = "1")
        Optional<List<Double>> axialExtension,

        @Key(
                help = "hydrostatic: where the pressure ends, or its turning points",
                unit = "Pa",
                min = "-100 GPa",
                max = "100 GPa")
        Optional<List<Double>> pressure) {

    private static final int MOST_LEGS = 100;

    enum Type {
        TRIAXIAL("axial_shortening"),
        UNIAXIAL("axial_shortening"),
        TENSION("axial_extension"),
        HYDROSTATIC("pressure");

        final String control;

        Type(String control) {
            this.control = control;
        }
    }

    TestKeys {
        Rules rules = new Rules();
        Map.of("axial_shortening", axialShortening, "axial_extension", axialExtension, "pressure", pressure)
                .forEach((key, given) -> {
                    boolean own = key.equals(type.control);
                    rules.require(
                            given.isPresent() == own,
                            key,
                            (own ? "this key is missing; " : "remove this key; ") + "a " + Spelling.choice(type)
                                    + " test is driven by " + type.control);
                    given.filter(any -> own).ifPresent(points -> check(rules, key, points, type));
                });
        rules.require(
                        type != Type.UNIAXIAL
                                || confiningPressures.orElse(List.of()).stream().allMatch(given -> given == 0),
                        "confining_pressures",
                        "a uniaxial test has no confinement; use 'type: triaxial'")
                .require(isSet(confiningPressures), "confining_pressures", "give at least one, and each only once")
                .require(isSet(beddingAngles), "bedding_angles", "give at least one, and each only once")
                .enforce();
    }

    private static void check(Rules rules, String key, List<Double> points, Type type) {
        rules.require(!points.isEmpty() && points.size() <= MOST_LEGS, key, "give from 1 to " + MOST_LEGS + " values");
        rules.require(
                type == Type.HYDROSTATIC || points.isEmpty() || points.stream().anyMatch(point -> point > 0),
                key,
                "this is a magnitude, so it must be positive; for the other direction change the test's type");
        for (int i = 0; i < points.size(); i++) {
            double before = i > 0 ? points.get(i - 1) : type == Type.HYDROSTATIC ? Double.NaN : 0;
            rules.require(points.get(i) != before, key + "." + i, "this leg ends where it starts; remove it");
        }
    }

    private static boolean isSet(Optional<List<Double>> values) {
        return values.map(given -> !given.isEmpty() && Set.copyOf(given).size() == given.size())
                .orElse(true);
    }

    List<Double> pressures() {
        return confiningPressures.orElse(List.of(0.0));
    }

    List<Double> angles() {
        return beddingAngles.orElse(List.of(0.0));
    }

    /** Where the legs end: pressures in Pa, or axial strains that are positive in tension. */
    List<Double> ends() {
        return axialShortening
                .map(given -> given.stream().map(shortening -> -shortening).toList())
                .or(() -> axialExtension)
                .or(() -> pressure)
                .orElseThrow();
    }
}
