package org.porolith.problems.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.input.InputException;
import org.porolith.problems.Job;
import org.porolith.problems.Results;

class ControlTest {
    private static final String LAG = """
    problem: control
    sample_time: 1 s
    duration: 20 s
    plant: {model: state-space, time_unit: 2 s, states: [x], inputs: [u], outputs: [y], state_matrix: [[-1]], input_matrix: [[1]], output_matrix: [[2]]}
    """;

    @TempDir
    Path scratch;

    @Test
    void theReactorsStartFromTheirPublishedSteadyStates() {
        assertEquals(
                1.25,
                Results.run(scratch, LAG, "plant={model: van-de-vusse, initial_inputs: [60]}")
                        .number("/outputs/concentration_b/final"),
                1e-9);
        assertEquals(
                0.6327,
                Results.run(scratch, LAG, "plant={model: two-feed-reactor}").number("/outputs/concentration/max"),
                1e-4);
        assertEquals(
                9.4,
                Results.run(
                                scratch,
                                LAG,
                                "plant={model: two-feed-reactor}",
                                "duration=3000 s",
                                "sample_time=100 s",
                                "disturbances={strong_concentration: 27.39}")
                        .number("/outputs/concentration/final"),
                2e-3);
        Map<String, Double> last = Results.run(scratch, LAG, "plant={model: reactor-separator}")
                .table("loop.csv")
                .get(20);
        assertArrayEquals(
                new double[] {0.1939, 0.7190, 522.3765},
                DoubleStream.of(last.get("fraction_a_1"), last.get("fraction_b_2"), last.get("temperature_3"))
                        .map(value -> 1.1 * value)
                        .toArray(),
                1e-4);
    }

    @Test
    void theLoopDelaysClipsAndDisturbsInItsStatedOrder() {
        Results results = Results.run(
                scratch,
                LAG,
                "controller={method: linear, error_gains: [[[0.5]]]}",
                "measurement_delay=2",
                "set_points={y: 1}",
                "limits={u: {max_move: 0.2, max: 0.45}}",
                "disturbances={y: {table: [[0 s, 0], [10 s, 1]]}, u: {steps: [[3 s, 0.1]]}}");
        List<Map<String, Double>> rows = results.table("loop.csv");
        double x = 0;
        double u = 0;
        double moved = 0;
        for (int k = 0; k <= 20; k++) {
            assertEquals(2 * x + Math.min(1, 0.1 * k), rows.get(k).get("y"), 1e-9);
            double next = Math.min(
                    0.45,
                    u
                            + Math.max(
                                    -0.2,
                                    Math.min(
                                            0.2,
                                            0.5
                                                            * (1
                                                                    - rows.get(Math.max(0, k - 2))
                                                                            .get("y"))
                                                    - u)));
            moved += Math.abs(next - u);
            u = next;
            assertEquals(u, rows.get(k).get("u"), 1e-9);
            x += -Math.expm1(-0.5) * (u + (k >= 3 ? 0.1 : 0) - x);
        }
        assertEquals(moved, results.number("/inputs/u/total_movement"), 1e-9);
        assertEquals(
                results.text("loop.csv"),
                Results.run(scratch, results.text("case.yaml")).text("loop.csv"));
    }

    @Test
    void theKalmanFilterMeetsItsOwnVarianceUnderNoise() {
        Results results = Results.run(
                scratch,
                LAG,
                "duration=4000 s",
                "noise={process: 0.1, measurement: 0.3}",
                "estimator={method: kalman, initial_variance: 1, process_variance: 0.01, measurement_variance: 0.09}");
        double variance = 1;
        for (int k = 0; k < 100; k++) {
            variance = 1 / (1 / (variance * Math.exp(-1) + 0.01) + 4 / 0.09);
        }
        assertEquals(Math.sqrt(variance), results.number("/estimator/late_rmse"), 0.05 * Math.sqrt(variance));
    }

    @Test
    void aLoopThatDivergesSaysSoAndKeepsItsRows() {
        Job.Result result = Results.read(
                        scratch,
                        LAG,
                        "duration=1000 s",
                        "controller={method: linear, error_gains: [[[50]]]}",
                        "set_points={y: 1}")
                .run(scratch.resolve("out"), 1, (share, where) -> {});
        assertTrue(result.failure().orElseThrow().contains("beyond all bounds"));
        assertTrue(new Results(scratch.resolve("out")).table("loop.csv").size() > 50);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "step,y/u\n0,0\n1,0.5\n2,1.5",
                "Test 4\r\n\r\nStep;Y / U [-]\r\n0;0\r\n1;0,5\r\n2;1,5\r\n",
                "y/u\tstep\n7\t0\n7.5\t1\n8.5\t2\n"
            })
    void aStepResponseIsReadAsPeopleSaveIt(String table) throws IOException {
        Files.writeString(scratch.resolve("steps.csv"), table);
        Results results = Results.run(
                scratch,
                LAG,
                "plant={model: step-response, inputs: u, outputs: y, file: steps.csv}",
                "disturbances={u: 2}");
        assertEquals(
                List.of(0.0, 1.0, 3.0, 3.0),
                results.table("loop.csv").stream()
                        .limit(4)
                        .map(row -> row.get("y"))
                        .toList());
    }

    @Test
    void aModelOfTheFirstFormatOpensAndALaterOneIsRefused() throws IOException {
        String saved = """
    {"format_version": 1, "sample_time": 1.0, "inputs": ["u"], "input_units": ["Pa"], "outputs": ["y"], "output_units": ["-"],
     "a": [[0.5]], "b": [[1.0E-6]], "c": [[2.0]], "d": [[0.0]], "input_offset": [1.0E6], "output_offset": [7.0], "drift": [0.25], "step_error": 0.001}
    """;
        String[] settings = {"plant={model: saved, file: old.json}", "duration=60 s", "disturbances={u: 2 MPa}"};
        Files.writeString(scratch.resolve("old.json"), saved);
        assertEquals(7 + 2 * 2.25 / 0.5, Results.run(scratch, LAG, settings).number("/outputs/y/final"), 1e-9);
        Files.writeString(scratch.resolve("old.json"), saved.replace("version\": 1", "version\": 2"));
        assertTrue(assertThrows(InputException.class, () -> Results.read(scratch, LAG, settings))
                .getMessage()
                .contains("old.json:1: format_version: a later release"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "duration=2.5 s | duration: this is 2.5 samples",
                "set_points={yy: 1} | set_points.yy: unknown choice",
                "set_points={y: 1 MPa} | y is a number in the plant's own units",
                "set_points={y: {steps: [[2 s, 1], [1 s, 0]]}} | steps.1: times must increase",
                "limits={y: {max: 1}} | only newton-nmpc",
                "limits={u: {min: 2, max: 1}} | limits.u.max: it must not be under min",
                "plant.outputs=['=cmd'] | cannot be a name",
                "plant.outputs=[x] | output_matrix makes it something else",
                "plant.input_matrix=[[1, 2]] | plant.input_matrix: expected a list of 1 rows",
                "plant={model: reduced} | only a design model",
                "plant={model: van-de-vusse, parameters: {volum: 2}} | did you mean 'volume'",
                "plant={model: transfer-function, inputs: u, outputs: y, elements: [{from: u, to: y, numerator: [1], denominator: [1, -0.5]}]} | plant.elements.0: an input must act only after",
                "design_model={model: van-de-vusse} | must be the plant's",
                "controller={method: dmc, prediction_horizon: 2, control_horizon: 3, model_horizon: 9, move_weight: 1} | control_horizon: it cannot be longer",
                "controller={method: dmc, prediction_horizon: 5, control_horizon: 3, model_horizon: 9, move_weight: -1} | move_weight: it must not be negative",
                "controller={method: robust-fir, control_horizon: 2, input_weight: 1, model_horizon: 4, ellipsoid: 0.1} | controller.ellipsoid: the plant's gain may lie from",
                "controller={method: newton-nmpc, prediction_horizon: infinite, control_horizon: 2, input_weight: 1, integral_gain: 1} | cannot have integral action",
                "estimator={method: mhe, window: 2, initial_variance: 0, process_variance: 1, measurement_variance: 1} | initial_variance: it must be positive"
            })
    void badInputIsNamed(String setting, String expected) {
        String message = assertThrows(InputException.class, () -> Results.read(scratch, LAG, setting))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
