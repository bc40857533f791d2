package org.porolith.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.porolith.materials.Strength.Criterion;
import org.porolith.materials.Strength.Match;

class StrengthTest {
    private static final double COHESION = 9e6;

    private static double excess(Criterion criterion, Optional<Match> match, double friction, double... compressions) {
        Strength strength = new Strength(criterion, COHESION, friction, 0, match, Strength.EffectiveStress.BIOT);
        double[] principal = Arrays.stream(compressions).map(value -> -value).toArray();
        return strength.shearStress(principal) - strength.shearLimit(strength.normalStress(principal));
    }

    @Property(tries = 100, seed = "1")
    void everyCriterionMeetsCoulombWhereItShould(
            @ForAll @DoubleRange(max = 1.2) double friction, @ForAll @DoubleRange(max = 1e8) double least) {
        double root = Math.tan(Math.PI / 4 + friction / 2);
        double most = 2 * COHESION * root + least * root * root;
        for (Criterion criterion : Criterion.values()) {
            assertEquals(0, excess(criterion, Optional.empty(), friction, least, least, most), 1e-4);
        }
        assertEquals(0, excess(Criterion.MOGI_COULOMB, Optional.empty(), friction, least, most, most), 1e-4);
        assertEquals(
                0, excess(Criterion.DRUCKER_PRAGER, Optional.of(Match.EXTENSION), friction, least, most, most), 1e-4);
        // With no plastic strain along the middle axis, that stress is this.
        double middle = (least + most) / 2 + Math.sin(friction) * (most - least) / 2;
        assertEquals(
                0,
                excess(Criterion.DRUCKER_PRAGER, Optional.of(Match.PLANE_STRAIN), friction, least, middle, most),
                1e-4);
        assertEquals(0, excess(Criterion.MOHR_COULOMB, Optional.empty(), friction, least, middle, most), 1e-4);
        assertTrue(excess(Criterion.MOGI_COULOMB, Optional.empty(), friction, least, (least + most) / 2, most) < 0);
    }
}
