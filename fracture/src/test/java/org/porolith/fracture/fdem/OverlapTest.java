package org.porolith.fracture.fdem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.*;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.*;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;

class OverlapTest {
    private static final double[] UNIT = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};

    private static Vector3D at(double[] values, int corner) {
        return new Vector3D(Arrays.copyOfRange(values, 3 * corner, 3 * corner + 3));
    }

    private static Vector3D sum(double[] forces, int first) {
        return IntStream.range(first, first + 4)
                .mapToObj(corner -> at(forces, corner))
                .reduce(Vector3D.ZERO, Vector3D::add);
    }

    private static Vector3D random(Random random) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Rotation turn(Random random) {
        return new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);
    }

    private static void move(Overlap overlap, int first, UnaryOperator<Vector3D> map) {
        IntStream.range(first, first + 4)
                .forEach(corner -> System.arraycopy(
                        map.apply(at(overlap.corners, corner)).toArray(), 0, overlap.corners, 3 * corner, 3));
    }

    private static Overlap of(double[] first, double[] second) {
        Overlap overlap = new Overlap();
        System.arraycopy(first, 0, overlap.corners, 0, 12);
        System.arraycopy(second, 0, overlap.corners, 12, 12);
        return overlap;
    }

    /** Two of any shape whose centres are near. */
    private static Overlap anyPair(Random random) {
        Overlap overlap = of(UNIT, UNIT);
        for (int first : new int[] {0, 4}) {
            Rotation turn = turn(random);
            Vector3D shift = random(random).scalarMultiply(0.15);
            move(
                    overlap,
                    first,
                    corner -> turn.applyTo(corner.add(0.05, random(random)).subtract(0.25, new Vector3D(1, 1, 1)))
                            .add(shift));
        }
        return overlap;
    }

    @Property(tries = 300, seed = "1")
    void actionEqualsReactionAndThereIsNoTorque(@ForAll long seed) {
        Overlap overlap = anyPair(new Random(seed));
        boolean touches = overlap.find(0);
        assertEquals(touches, overlap.gap(1) <= 0);
        Assume.that(touches);
        double size = MathArrays.safeNorm(overlap.forces);
        assertEquals(0, sum(overlap.forces, 0).add(sum(overlap.forces, 4)).getNorm(), 1e-12 * size);
        assertEquals(
                0,
                IntStream.range(0, 8)
                        .mapToObj(corner -> at(overlap.corners, corner).crossProduct(at(overlap.forces, corner)))
                        .reduce(Vector3D.ZERO, Vector3D::add)
                        .getNorm(),
                1e-12 * size);
        Overlap swapped = of(Arrays.copyOfRange(overlap.corners, 12, 24), overlap.corners);
        assertTrue(swapped.find(0));
        assertEquals(0, sum(overlap.forces, 0).distance(sum(swapped.forces, 4)), 1e-12 * size);
    }

    @Property(tries = 15, seed = "2")
    void aClosedPathOfShiftsAndTurnsDoesNoWork(@ForAll long seed) {
        Random random = new Random(seed);
        double[] start = anyPair(random).corners;
        Vector3D axis = random(random);
        Vector3D shift = random(random).scalarMultiply(0.2);
        DoubleFunction<Overlap> path = phase -> {
            Overlap overlap = of(start, Arrays.copyOfRange(start, 12, 24));
            Rotation turn = new Rotation(
                    axis,
                    Math.sin(phase),
                    org.apache.commons.math3.geometry.euclidean.threed.RotationConvention.VECTOR_OPERATOR);
            move(overlap, 4, corner -> turn.applyTo(corner).add(Math.cos(phase), shift));
            return overlap;
        };
        double step = 2 * Math.PI / 1000;
        DoubleSummaryStatistics work = new DoubleSummaryStatistics();
        for (int i = 0; i < 1000; i++) {
            Overlap now = path.apply(i * step);
            work.accept(
                    now.find(0)
                            ? MathArrays.linearCombination(
                                    now.forces,
                                    MathArrays.ebeSubtract(
                                            path.apply((i + 0.5) * step).corners, path.apply((i - 0.5) * step).corners))
                            : 0);
        }
        assertEquals(0, work.getSum(), 0.01 * work.getMax());
    }

    /** The sides of the two are coplanar in pairs, and all their edges there are parallel. */
    @Property(tries = 100, seed = "3")
    void facesThatMatchAreASpringWhateverTheRoundOff(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 9) int digits) {
        double depth = Math.pow(10, -digits);
        Overlap overlap = of(UNIT, new double[] {0, 0, depth, 0, 1, depth, 1, 0, depth, 0, 0, -3});
        Random random = new Random(seed);
        Rotation turn = seed % 3 == 0 ? Rotation.IDENTITY : turn(random);
        move(overlap, 0, turn::applyTo);
        move(overlap, 4, turn::applyTo);
        assertTrue(overlap.find(0));
        assertEquals(
                0, turn.applyInverseTo(sum(overlap.forces, 0)).distance(new Vector3D(0, 0, depth / 2)), 1e-3 * depth);
        assertEquals(depth * depth / 4, overlap.energy, 1e-3 * depth * depth);
        assertEquals(0.5, overlap.area(), 1e-3);
        assertFalse(overlap.find(1.01 * depth));
    }

    @Property(tries = 50, seed = "4")
    void cellsOfOneMeshDoNotPush(@ForAll long seed) {
        Rotation turn = turn(new Random(seed));
        Mesh mesh = Meshes.box(1, 2, 3)
                .cells(2, 2, 1)
                .of(CellType.TET4)
                .moved(point -> turn.applyTo(new Vector3D(point)).toArray());
        List<double[]> cells = IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> Arrays.stream(mesh.nodes(cell))
                        .mapToObj(mesh::position)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .toList();
        for (int i = 0; i < cells.size(); i++) {
            for (int j = 0; j < i; j++) {
                Overlap overlap = of(cells.get(i), cells.get(j));
                assertEquals(0, overlap.find(0) ? MathArrays.safeNorm(overlap.forces) : 0, 1e-14);
            }
        }
    }

    @Property(tries = 30, seed = "5")
    void theEnergyOfAShallowCornerOrEdgeHasTheForceAsItsSlope(@ForAll long seed) {
        Random random = new Random(seed);
        Overlap overlap = anyPair(random);
        Vector3D away = random(random).normalize();
        for (double step = 1; step > 1e-9; step /= 2) {
            double along = overlap.find(0) && overlap.deepest > 1e-4 ? step : -step;
            move(overlap, 4, corner -> corner.add(along, away));
        }
        Assume.that(overlap.find(0) && overlap.deepest < 2e-4);
        double force = sum(overlap.forces, 4).dotProduct(away);
        double energy = overlap.energy;
        move(overlap, 4, corner -> corner.add(1e-8, away));
        assertTrue(overlap.find(0));
        assertEquals(force, (energy - overlap.energy) / 1e-8, 0.01 * Math.abs(force));
    }

    @Property(tries = 20, seed = "6")
    void theGridFindsEveryMeetingOnce(@ForAll long seed) {
        Random random = new Random(seed);
        double[] boxes = new double[6 * 150];
        for (int at = 0; at < boxes.length / 2; at++) {
            boxes[at / 3 * 6 + at % 3] = 3 * random.nextGaussian();
            boxes[at / 3 * 6 + at % 3 + 3] = boxes[at / 3 * 6 + at % 3] + Math.exp(random.nextGaussian());
        }
        List<Integer> found = new ArrayList<>();
        BoxGrid.search(boxes, (first, second) -> found.add(150 * first + second));
        Collections.sort(found);
        assertEquals(
                IntStream.range(0, 150 * 150)
                        .filter(pair -> pair / 150 < pair % 150
                                && IntStream.range(0, 3)
                                        .allMatch(axis -> boxes[pair / 150 * 6 + axis]
                                                        <= boxes[pair % 150 * 6 + 3 + axis]
                                                && boxes[pair % 150 * 6 + axis] <= boxes[pair / 150 * 6 + 3 + axis]))
                        .boxed()
                        .toList(),
                found);
    }
}
