package org.porolith.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    /** The oilfield factors are those of NIST Special Publication 811, to its seven digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9.5 GPa | 9.5e9 | Pa
            9.5GPa | 9.5e9 | Pa
            1e-19 m² | 1e-19 | m^2
            1×10⁻¹⁹ m2 | 1e-19 | m^2
            2 µD | 1.9738466e-18 | m^2
            2 μD | 1.9738466e-18 | m^2
            50 nD | 4.9346165e-20 | m^2
            1 md | 9.869233e-16 | m^2
            1 psi | 6894.757 | Pa
            1 psi/ft | 22620.59 | Pa/m
            1 ppg | 119.8264 | kg/m^3
            1 lb/gal | 119.8264 | kg/m^3
            1.2 sg | 1200 | kg/m^3
            2.4 g/cm³ | 2400 | kg/m^3
            1 cP | 1e-3 | Pa*s
            1 mPa·s | 1e-3 | Pa s
            1 mPa.s | 1e-3 | Pa*s
            8.5 in | 0.2159 | m
            1 bbl/d | 1.8401307e-6 | m^3/s
            1 Btu/hr/ft/degF | 1.730735 | W/m/K
            2.65 W/(m K) | 2.65 | kg*m/s^3/K
            2.65 W m^-1 K⁻¹ | 2.65 | W/m/K
            1.5 MPa*m^0.5 | 1.5e6 | N/m^1.5
            1 ft/min^(1/2) | 0.03934951 | m/s^0.5
            8 % | 0.08 | ''
            −30° | -0.5235988 | rad
            1e-5 /K | 1e-5 | 1/K
            """)
    void readsUnits(String text, double si, String siUnit) {
        Quantity quantity = Quantity.of(text);
        assertEquals(si, quantity.si(), 5e-7 * Math.abs(si));
        assertTrue(quantity.unit().measuresSameAs(Unit.of(siUnit)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"50 degC", "122 degF", "323.15 K", "50 °C", "50°C", "50 ℃", "122 deg F", "50 ºC"})
    void temperatureScalesAgree(String text) {
        assertEquals(323.15, Quantity.of(text).si(), 1e-10);
    }

    @Test
    void differencesAndCompoundUnitsTakeNoOffset() {
        assertEquals(9e-6, Quantity.of("5e-6 1/degF").si(), 1e-18);
        assertEquals(0.03, Quantity.of("30 degC/km").si(), 1e-15);
        assertEquals(10, Unit.of("degF").difference().toSi(18), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9,5 GPa | decimal comma
            ,5 GPa | decimal comma
            6,750 psi | thousands separator
            6 750 psi | thousands separator
            1.000.000 Pa | thousands separator
            9.5 Mpa | 'MPa'
            50 C | 'degC'
            2 W/mK | unknown unit 'mK'
            3 MPa/ | cannot read
            3 (MPa | cannot read
            1 2 m | cannot read
            GPa | does not start with a number
            NaN | does not start with a number
            1e999 Pa | too large
            6 s, 80 s | a list is written
            """)
    void namesTheCause(String text, String cause) {
        String message = assertThrows(IllegalArgumentException.class, () -> Quantity.of(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(tries = 300, seed = "1")
    void anyValueSurvivesAnyUnit(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double si, @ForAll @IntRange(max = 1000) int pick) {
        Unit unit = List.copyOf(UnitTable.all()).get(pick % UnitTable.all().size());
        assertEquals(si, Quantity.of(unit.fromSi(si) + " " + unit.symbol()).si(), 1e-9);
    }

    @Property(tries = 2000, seed = "2")
    void anyTextIsReadOrExplained(
            @ForAll
                    @Chars({'1', '0', '.', 'e', '-', ' ', 'm', 'K', '/', '(', ')', '^', '*', '²'})
                    @StringLength(max = 12)
                    String text) {
        try {
            assertTrue(Double.isFinite(Quantity.of(text).si()));
        } catch (IllegalArgumentException e) {
            assertEquals(IllegalArgumentException.class, e.getClass(), text);
        }
    }
}
