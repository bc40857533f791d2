package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Model;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/**
 * A state at the nodes of the mesh. In each cell the shape functions are fitted to the integration points' values, and
 * a node takes the mean over its cells.
 *
 * <p>On a face whose traction is known, an elastic cell's values are first corrected to carry exactly that traction,
 * keeping the strains along the face. Those are the accurate ones there; the derivatives across it are not.
 */
public final class NodalValues {
    /** Where each tensor starts among a node's values. */
    public static final int STRESS = 0;

    public static final int EFFECTIVE_STRESS = 6;
    public static final int STRAIN = 12;
    /** After the tensors a node has its fields, and a cell's fit has what the B-bar method added to the volume. */
    private static final int FIELDS = 18;

    private static final int ADDED_VOLUME = 18;

    private final Model model;
    private final Unknowns unknowns;
    private final double[] state;
    private final double[] outflow;
    private final int width;
    private final double[] sums;
    private final int[] cellsAt;

    /** By node, then field: how many of the node's cells have the field. */
    private final int[] cellsWithField;

    NodalValues(Cells cells, Loads loads, double time, double[] state, double[] outflow) {
        this.model = cells.model;
        this.unknowns = cells.unknowns;
        this.state = state;
        this.outflow = outflow;
        Mesh mesh = model.mesh();
        width = FIELDS + model.fields().size();
        sums = new double[width * mesh.nodeCount()];
        cellsAt = new int[mesh.nodeCount()];
        cellsWithField = new int[model.fields().size() * mesh.nodeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.type(cell).nodes(); a++) {
                cellsAt[mesh.node(cell, a)]++;
            }
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CoupledElement element = cells.load(cell, state);
            double[][] tensors = fit(cell, element, cells.history(cell));
            for (int side = 0; side < mesh.type(cell).sides() && time > 0 && element.stress.isLinear(); side++) {
                int middle = mesh.node(cell, mesh.type(cell).corners() + side);
                if (cellsAt[middle] == 1 && !unknowns.isHeld(middle)) {
                    matchTraction(new Face(cell, side), loads, time, tensors);
                }
            }
            add(cell, element, tensors);
        }
    }

    private double[][] fit(int cell, CoupledElement element, double[] history) {
        double[][] extrapolation = ReferenceCell.of(model.mesh().type(cell)).extrapolation;
        double[][] tensors = new double[extrapolation.length][ADDED_VOLUME + 1];
        double[] atPoint = new double[ADDED_VOLUME + 1];
        element.geometry.enter(cell);
        for (int q = 0; q < element.geometry.points(); q++) {
            element.stress.recall(element.strain, element.changesAt(q), q, history);
            atPoint[ADDED_VOLUME] = element.geometry.addedVolume(element.values);
            for (int i = 0; i < 6; i++) {
                atPoint[STRESS + i] = element.stress.total[i];
                atPoint[EFFECTIVE_STRESS + i] = element.stress.point.stress[i];
                atPoint[STRAIN + i] = i < 3 ? element.strain[i] : element.strain[i] / 2;
            }
            for (int a = 0; a < tensors.length; a++) {
                addTo(tensors[a], 0, extrapolation[a][q], atPoint);
            }
        }
        return tensors;
    }

    private void matchTraction(Face face, Loads loads, double time, double[][] tensors) {
        Stiffness stiffness = model.medium(face.cell()).solid().elasticStiffness();
        int[] locals = model.mesh().type(face.cell()).sideNodes(face.side());
        int count = model.geometry().displacements();
        double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        for (int a = 0; a < locals.length; a++) {
            double[] normal = loads.normal(model.mesh().nodes(face), Loads.POSITIONS[a]);
            double length = Math.hypot(normal[0], normal[1]);
            double[] n = {normal[0] / length, normal[1] / length, 0};
            // The strains that a change of each displacement's derivative across the face causes.
            Tensor[] modes = {
                new Tensor(n[0], 0, 0, n[1] / 2, 0, 0),
                new Tensor(0, n[1], 0, n[0] / 2, 0, 0),
                new Tensor(0, 0, 0, 0, n[1] / 2, n[0] / 2)
            };
            double[] values = tensors[locals[a]];
            // The strains along the face must be the displacements' own.
            addStrain(values, -values[ADDED_VOLUME] / 3, Tensor.isotropic(1), stiffness);
            values[ADDED_VOLUME] = 0;
            Tensor excess = Tensor.of(values, STRESS).plus(1, Tensor.isotropic(loads.pressure(face, time)));
            RealMatrix tractionPerMode = MatrixUtils.createRealMatrix(count, count);
            double[] lacking = new double[count];
            for (int i = 0; i < count; i++) {
                lacking[i] = -excess.between(axes[i], n);
                Tensor stress = stiffness.stressAt(modes[i]);
                for (int j = 0; j < count; j++) {
                    tractionPerMode.setEntry(j, i, stress.between(axes[j], n));
                }
            }
            RealVector amounts =
                    new LUDecomposition(tractionPerMode, 0).getSolver().solve(MatrixUtils.createRealVector(lacking));
            for (int i = 0; i < count; i++) {
                addStrain(values, amounts.getEntry(i), modes[i], stiffness);
            }
        }
    }

    private static void addStrain(double[] values, double amount, Tensor strain, Stiffness stiffness) {
        double[] stress = stiffness.stressAt(strain).toArray();
        addTo(values, STRESS, amount, stress);
        addTo(values, EFFECTIVE_STRESS, amount, stress);
        addTo(values, STRAIN, amount, strain.toArray());
    }

    private void add(int cell, CoupledElement element, double[][] tensors) {
        double[][] linear = ReferenceCell.of(model.mesh().type(cell)).linearAtNode;
        List<Field> fields = model.medium(cell).fields();
        for (int a = 0; a < tensors.length; a++) {
            addTo(sums, width * model.mesh().node(cell, a), 1, Arrays.copyOf(tensors[a], FIELDS));
        }
        for (int f = 0; f < fields.size(); f++) {
            int field = model.fields().indexOf(fields.get(f));
            for (int a = 0; a < tensors.length; a++) {
                int node = model.mesh().node(cell, a);
                cellsWithField[model.fields().size() * node + field]++;
                for (int corner = 0; corner < linear[a].length; corner++) {
                    sums[width * node + FIELDS + field] +=
                            linear[a][corner] * element.values[element.scalar(f, corner)];
                }
            }
        }
    }

    private static void addTo(double[] sum, int at, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sum[at + i] += factor * values[i];
        }
    }

    /** One of a node's tensors. */
    public Tensor tensor(int node, int which) {
        return Tensor.ZERO.plus(1.0 / cellsAt[node], Tensor.of(sums, width * node + which));
    }

    /** A displacement in m. */
    public double displacement(int node, int axis) {
        return axis < model.geometry().displacements() ? unknowns.value(unknowns.slot(node, axis), state) : 0;
    }

    /** A field's absolute value; NaN at a node that no cell with that field touches. */
    public double value(int node, Field field) {
        int f = indexOf(field);
        return model.initialValue(field)
                + sums[width * node + FIELDS + f]
                        / cellsWithField[model.fields().size() * node + f];
    }

    /** The rate at which a field's content leaves through the prescribed nodes of a boundary. */
    public double outflow(String boundary, Field field) {
        Field known = model.fields().get(indexOf(field));
        return model.mesh().boundary(boundary).stream()
                .flatMapToInt(face -> Arrays.stream(model.mesh().nodes(face)))
                .map(node -> unknowns.index(unknowns.slot(node, known)))
                .filter(unknown -> unknown >= 0)
                .distinct()
                .mapToDouble(unknown -> outflow[unknown])
                .sum();
    }

    private int indexOf(Field field) {
        int index = model.fields().indexOf(field);
        if (index < 0) {
            throw new IllegalArgumentException("the model has no " + field.name());
        }
        return index;
    }
}
