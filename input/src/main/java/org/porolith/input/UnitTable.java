package org.porolith.input;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The unit symbols that can be combined. Prefixed ones are listed, since a free prefix would read "mK" or "Pa" two ways. */
final class UnitTable {
    static final Unit ONE = new Unit("", 1, 0, Dimension.NONE);

    private static final double INCH = 0.0254;
    private static final double FOOT = 12 * INCH;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * 9.80665;
    private static final double PSI = POUND_FORCE / (INCH * INCH);
    private static final double US_GALLON = 231 * INCH * INCH * INCH;
    /** One centipoise flowing at 1 cm/s under 1 atm/cm. */
    private static final double DARCY = 1e-7 / 101325;

    private static final Map<Character, Double> PREFIXES =
            Map.of('n', 1e-9, 'µ', 1e-6, 'u', 1e-6, 'm', 1e-3, 'c', 1e-2, 'k', 1e3, 'M', 1e6, 'G', 1e9);
    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

    static {
        Dimension length = new Dimension(0, 1, 0, 0, 0);
        prefixed("m", "nµumck", 1, length);
        add("in inch", INCH, length);
        add("ft", FOOT, length);

        Dimension time = new Dimension(0, 0, 1, 0, 0);
        prefixed("s", "µum", 1, time);
        add("sec secs second seconds", 1, time);
        add("min mins minute minutes", 60, time);
        add("h hr hrs hour hours", 3600, time);
        add("d day days", 86400, time);
        add("yr year years", 365.25 * 86400, time);

        Dimension mass = new Dimension(1, 0, 0, 0, 0);
        prefixed("g", "mk", 1e-3, mass);
        add("t", 1000, mass);
        add("lb lbm", POUND, mass);

        Dimension force = new Dimension(1, 1, -2, 0, 0);
        prefixed("N", "kMG", 1, force);
        add("lbf", POUND_FORCE, force);

        Dimension pressure = new Dimension(1, -1, -2, 0, 0);
        prefixed("Pa", "µumkMG", 1, pressure);
        add("hPa", 100, pressure);
        prefixed("bar", "m", 1e5, pressure);
        add("Torr", 101325.0 / 760, pressure);
        add("atm", 101325, pressure);
        prefixed("psi", "kM", PSI, pressure);
        add("ksi", 1000 * PSI, pressure);

        Dimension energy = new Dimension(1, 2, -2, 0, 0);
        prefixed("J", "kM", 1, energy);
        add("Btu BTU", 1055.05585262, energy);
        prefixed("W", "mkM", 1, new Dimension(1, 2, -3, 0, 0));

        Dimension area = new Dimension(0, 2, 0, 0, 0);
        prefixed("D", "nµum", DARCY, area);
        add("darcy", DARCY, area);
        add("md", 1e-3 * DARCY, area);
        add("nd", 1e-9 * DARCY, area);

        Dimension volume = new Dimension(0, 3, 0, 0, 0);
        prefixed("L", "m", 1e-3, volume);
        add("ml", 1e-6, volume);

        add("cc", 1e-6, volume);
        add("gal", US_GALLON, volume);
        add("bbl", 42 * US_GALLON, volume);

        add("bpm", 42 * US_GALLON / 60, new Dimension(0, 3, -1, 0, 0));

        Dimension viscosity = new Dimension(1, -1, -1, 0, 0);
        prefixed("P", "c", 0.1, viscosity);
        add("cp", 1e-3, viscosity);

        Dimension density = new Dimension(1, -3, 0, 0, 0);
        add("ppg ppga ppa", POUND / US_GALLON, density);
        add("pcf", POUND / (FOOT * FOOT * FOOT), density);
        add("sg SG", 1000, density);

        add("K", 1, Dimension.TEMPERATURE);
        add("degC °C", new Unit("", 1, 273.15, Dimension.TEMPERATURE));
        add("degF °F", new Unit("", 5.0 / 9, 459.67, Dimension.TEMPERATURE));
        add("degR °R", 5.0 / 9, Dimension.TEMPERATURE);

        add("rad", 1, Dimension.ANGLE);
        add("deg ° degree degrees", Math.PI / 180, Dimension.ANGLE);
        add("%", 0.01, Dimension.NONE);
    }

    private UnitTable() {}

    static Optional<Unit> find(String symbol) {
        return Optional.ofNullable(UNITS.get(symbol));
    }

    static Collection<Unit> all() {
        return Collections.unmodifiableCollection(UNITS.values());
    }

    private static void prefixed(String symbol, String prefixes, double factor, Dimension dimension) {
        add(symbol, factor, dimension);
        for (int i = 0; i < prefixes.length(); i++) {
            char prefix = prefixes.charAt(i);
            add(prefix + symbol, factor * Objects.requireNonNull(PREFIXES.get(prefix)), dimension);
        }
    }

    private static void add(String symbols, double factor, Dimension dimension) {
        add(symbols, new Unit("", factor, 0, dimension));
    }

    private static void add(String symbols, Unit unit) {
        for (String symbol : symbols.split(" ", -1)) {
            UNITS.put(symbol, unit.named(symbol));
        }
    }
}
