package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.porolith.input.Key;
import org.porolith.input.Named;

/** The three plants that the control literature tests its methods on. */
final class Reactors {
    static final String PARAMETERS = "those that differ from the usual ones, by name";
    static final String INPUTS = "before step 0; the usual ones if left out";
    static final String STATE = "the steady state of the initial inputs if left out";
    private static final double HOUR = 3600;

    private Reactors() {}

    @Named(
            value = "van-de-vusse",
            help = "A reactor with an inverse response, and a gain that changes sign; in h, mol/L and L/h")
    record VanDeVusse(
            @Key(help = PARAMETERS, min = "0") Optional<Map<String, Double>> parameters,
            @Key(help = INPUTS, min = "0") Optional<List<Double>> initialInputs,
            @Key(help = STATE, min = "0") Optional<List<Double>> initialState)
            implements PlantKeys {
        @Override
        public Subject describe(Setting setting) {
            return new Reactor(
                            Layout.of(
                                    List.of("flow"),
                                    List.of("concentration_b"),
                                    List.of("concentration_a", "concentration_b")),
                            List.of(
                                    Map.entry("rate_a_to_b", 50.0),
                                    Map.entry("rate_b_to_c", 100.0),
                                    Map.entry("rate_a_to_d", 10.0),
                                    Map.entry("volume", 1.0),
                                    Map.entry("feed_concentration", 10.0)),
                            List.of(34.3),
                            List.of(0.0, 0.0),
                            new Reactor.Times(HOUR, 1e-4, 1),
                            Reactors::vanDeVusse)
                    .describe(setting, parameters, initialInputs, initialState);
        }
    }

    private static void vanDeVusse(double[] x, double[] u, double[] p, double[] rates) {
        double dilution = u[0] / p[3];
        rates[0] = -p[0] * x[0] - p[2] * x[0] * x[0] + dilution * (p[4] - x[0]);
        rates[1] = p[0] * x[0] - (p[1] + dilution) * x[1];
    }

    @Named(value = "two-feed-reactor", help = "A tank with a strong and a weak feed, and three steady states; in s")
    record TwoFeed(
            @Key(help = PARAMETERS, min = "0") Optional<Map<String, Double>> parameters,
            @Key(help = INPUTS, min = "0") Optional<List<Double>> initialInputs,
            @Key(help = STATE, min = "0") Optional<List<Double>> initialState)
            implements PlantKeys {
        @Override
        public Subject describe(Setting setting) {
            List<String> states = List.of("level", "concentration");
            return new Reactor(
                            Layout.of(List.of("strong_feed", "weak_feed"), states, states),
                            List.of(
                                    Map.entry("strong_concentration", 24.9),
                                    Map.entry("weak_concentration", 0.1),
                                    Map.entry("rate_constant", 1.0),
                                    Map.entry("inhibition", 1.0),
                                    Map.entry("outflow_coefficient", 0.2)),
                            List.of(1.0, 1.0),
                            List.of(1e4, 0.0),
                            new Reactor.Times(1, 0.05, 2e4),
                            Reactors::twoFeed)
                    .describe(setting, parameters, initialInputs, initialState);
        }
    }

    private static void twoFeed(double[] x, double[] u, double[] p, double[] rates) {
        double inhibited = 1 + p[3] * x[1];
        rates[0] = u[0] + u[1] - p[4] * Math.sqrt(x[0]);
        rates[1] = ((p[0] - x[1]) * u[0] + (p[1] - x[1]) * u[1]) / x[0] - p[2] * x[1] / (inhibited * inhibited);
    }

    @Named(value = "reactor-separator", help = "Two reactors and a flash tank with a recycle; in h, K, m^3/h and kJ/h")
    record Separator(
            @Key(help = PARAMETERS, min = "0") Optional<Map<String, Double>> parameters,
            @Key(help = INPUTS) Optional<List<Double>> initialInputs,
            @Key(help = STATE, min = "0") Optional<List<Double>> initialState)
            implements PlantKeys {
        @Override
        public Subject describe(Setting setting) {
            List<String> states = Stream.of(1, 2, 3)
                    .flatMap(i -> Stream.of("fraction_a_" + i, "fraction_b_" + i, "temperature_" + i))
                    .toList();
            return new Reactor(
                            Layout.of(Layout.numbered("heat", 3), Layout.numbered("temperature", 3), states),
                            List.of(
                                    Map.entry("feed_1", 5.04),
                                    Map.entry("feed_2", 5.04),
                                    Map.entry("recycle", 50.4),
                                    Map.entry("purge", 0.504),
                                    Map.entry("feed_temperature", 300.0)),
                            List.of(2.9e6, 1e6, 2.9e6),
                            List.of(0.2, 0.7, 480.0, 0.2, 0.7, 470.0, 0.1, 0.7, 470.0),
                            new Reactor.Times(HOUR, 1e-4, 10),
                            Reactors::separator)
                    .describe(setting, parameters, initialInputs, initialState);
        }
    }

    /** The liquid holds 4200 kJ/m³/K. The vapour's shares follow from relative volatilities of 3.5, 1 and 0.5. */
    private static void separator(double[] x, double[] u, double[] p, double[] rates) {
        double volatility = 3.5 * x[6] + x[7] + 0.5 * (1 - x[6] - x[7]);
        double a = 3.5 * x[6] / volatility;
        double b = x[7] / volatility;
        double through = p[0] + p[2] + p[1];
        double overhead = p[2] + p[3];
        rates[0] = p[2] * (a - x[0]);
        rates[1] = p[2] * (b - x[1]);
        rates[2] = p[2] * (x[8] - x[2]);
        for (int i = 0; i < 3; i++) {
            rates[3 + i] = (p[0] + p[2]) * (x[i] - x[3 + i]);
        }
        react(x, 0, 1, p[0], p[4], u[0], rates);
        react(x, 3, 0.5, p[1], p[4], u[1], rates);
        rates[6] = through * (x[3] - x[6]) - overhead * (a - x[6]);
        rates[7] = through * (x[4] - x[7]) - overhead * (b - x[7]);
        rates[8] = through * (x[5] - x[8]) + (u[2] - overhead * (70600 * a + 31400 * b + 81360 * (1 - a - b))) / 4200;
    }

    /** Adds the fresh feed, the heat and the reactions to what flows into a vessel, whose states start at a place. */
    private static void react(
            double[] x, int at, double volume, double feed, double feedTemperature, double heat, double[] rates) {
        double first = 9.972e6 * Math.exp(-5e4 / (8.314 * x[at + 2])) * x[at];
        double second = 9.36e6 * Math.exp(-6e4 / (8.314 * x[at + 2])) * x[at + 1];
        rates[at] = (rates[at] + feed * (1 - x[at])) / volume - first;
        rates[at + 1] = (rates[at + 1] - feed * x[at + 1]) / volume + first - second;
        rates[at + 2] = (rates[at + 2] + feed * (feedTemperature - x[at + 2]) + heat / 4200) / volume
                + (240 * first + 280 * second) / 4.2;
    }
}
