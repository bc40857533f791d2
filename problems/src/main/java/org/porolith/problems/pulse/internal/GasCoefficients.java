package org.porolith.problems.pulse.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One gas's part of {@code gases.json}, which is from CoolProp, under the licence beside it. */
final class GasCoefficients {
    /** That of the equation of state. */
    final String source;

    /** By path under the gas. */
    private final Map<String, Double> numbers = new HashMap<>();

    GasCoefficients(String gas) {
        String found = "";
        String start = "/" + gas + "/";
        try (JsonParser json =
                new JsonFactory().createParser(GasCoefficients.class.getResourceAsStream("gases.json"))) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String path = json.getParsingContext().pathAsPointer().toString();
                if (token.isNumeric() && path.startsWith(start)) {
                    numbers.put(path.substring(start.length()), json.getDoubleValue());
                } else if (token == JsonToken.VALUE_STRING && path.equals(start + "equation_of_state")) {
                    found = json.getText();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        source = found;
    }

    /** NaN if the gas lacks it. */
    double number(String path) {
        return numbers.getOrDefault(path, Double.NaN);
    }

    double[] list(String path) {
        return IntStream.iterate(0, i -> numbers.containsKey(path + "/" + i), i -> i + 1)
                .mapToDouble(i -> number(path + "/" + i))
                .toArray();
    }

    /** The terms of a sum, each with its coefficients by their symbols. */
    List<ToDoubleFunction<String>> rows(String sum) {
        return IntStream.range(0, list(sum + "/n").length)
                .<ToDoubleFunction<String>>mapToObj(i -> symbol -> number(sum + "/" + symbol + "/" + i))
                .toList();
    }
}
