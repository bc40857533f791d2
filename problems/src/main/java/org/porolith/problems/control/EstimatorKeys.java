package org.porolith.problems.control;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.control.Design;
import org.porolith.control.Estimator;
import org.porolith.input.Family;
import org.porolith.input.Rules;

/** How the design model's state is estimated. */
@Family("method")
interface EstimatorKeys {

    Optional<List<Double>> initialGuess();

    List<List<Double>> initialVariance();

    List<List<Double>> processVariance();

    List<List<Double>> inputVariance();

    List<List<Double>> measurementVariance();

    List<Double> scale();

    Optional<List<String>> measured();

    /** Checks the keys, and only then asks for the model. */
    Estimator start(Layout layout, Supplier<Design> design);

    default RealVector scales(Layout layout) {
        return Shapes.spread(scale(), layout.states(), "scale");
    }

    /** The places of the measured outputs. */
    default List<Integer> sensors(Layout layout) {
        List<String> outputs = Channel.names(layout.outputs());
        List<Integer> places = measured().orElse(outputs).stream()
                .map(name -> Layout.indexOf(name, outputs, "measured"))
                .toList();
        new Rules()
                .require(
                        !places.isEmpty() && Set.copyOf(places).size() == places.size(),
                        "measured",
                        "name at least one output, and each once")
                .enforce();
        return places;
    }

    /** A horizon inverts the variances, so they must then be definite. */
    default Estimator.Belief belief(Layout layout, Supplier<Design> design, boolean definite) {
        RealVector scales = scales(layout);
        int n = scales.getDimension();
        List<Integer> sensors = sensors(layout);
        RealVector ofSensors = new ArrayRealVector(sensors.stream()
                .mapToInt(i -> layout.states().indexOf(layout.outputs().get(i).name()))
                .mapToDouble(state -> state < 0 ? 1 : scales.getEntry(state))
                .toArray());
        Optional<RealVector> guess =
                initialGuess().map(given -> Shapes.vector(given, layout.states(), "initial_guess"));
        RealMatrix initial = unscaled(Shapes.weight(initialVariance(), n, definite, "initial_variance"), scales);
        RealMatrix process = unscaled(Shapes.weight(processVariance(), n, definite, "process_variance"), scales);
        RealMatrix measurement =
                unscaled(Shapes.weight(measurementVariance(), sensors.size(), true, "measurement_variance"), ofSensors);
        RealMatrix ofInputs = Shapes.weight(inputVariance(), layout.inputs().size(), false, "input_variance");
        Design model = design.get();
        RealMatrix b = model.linearised().b();
        return new Estimator.Belief(
                model.dynamics(),
                guess.orElse(model.state()),
                initial,
                process.add(b.multiply(ofInputs).multiply(b.transpose())),
                sensors,
                measurement);
    }

    private static RealMatrix unscaled(RealMatrix variance, RealVector scales) {
        RealMatrix both = MatrixUtils.createRealDiagonalMatrix(scales.toArray());
        return both.multiply(variance).multiply(both);
    }
}
