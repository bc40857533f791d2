package org.porolith.fracture.fdem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.porolith.input.Rules;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;

/** Collects what an {@link Fdem} run is made of. Do not change it once one has been made of it. */
public final class FdemModel {
    /** The default of {@link #tolerance}. */
    public static final double TOLERANCE = 0.01;

    /** A load, and the place of its boundary among the names. */
    record Applied(int boundary, Load load) {}

    final Mesh mesh;
    final Motion motion;
    final Map<String, Rock> rocks = new LinkedHashMap<>();
    final List<String> boundaries = new ArrayList<>();
    final List<Applied> loads = new ArrayList<>();
    final List<Face> cracks = new ArrayList<>();
    final Map<String, double[]> velocities = new LinkedHashMap<>();
    double[] gravity = new double[3];
    double temperature = Double.NaN;
    double friction;
    double damping;
    double tolerance = TOLERANCE;
    double stepFactor = 1;

    /**
     * On a mesh of tetrahedra with four nodes.
     *
     * @throws Rules.Broken if it has other cells
     */
    public FdemModel(Mesh mesh, Motion motion) {
        new Rules()
                .require(
                        IntStream.range(0, mesh.cellCount()).allMatch(cell -> mesh.type(cell) == CellType.TET4),
                        "mesh",
                        "every cell must be a tetrahedron of four nodes (tet4); a plane mesh of triangles can be given an extrusion")
                .enforce();
        this.mesh = mesh;
        this.motion = motion;
    }

    /** Gives a region its material, over any that it had. */
    public FdemModel material(String region, Rock rock) {
        // The last one given holds where regions overlap.
        rocks.remove(region);
        rocks.put(region, rock);
        return this;
    }

    /** Loads a boundary. One without loads is free and insulated. */
    public FdemModel boundary(String name, Load... given) {
        if (!boundaries.contains(name)) {
            boundaries.add(name);
        }
        Arrays.stream(given).forEach(load -> loads.add(new Applied(boundaries.indexOf(name), load)));
        return this;
    }

    /** Breaks the joints on some inner faces before time 0. */
    public FdemModel cracks(List<Face> faces) {
        cracks.addAll(faces);
        return this;
    }

    /** The initial velocity of a region in a dynamic run, in m/s. */
    public FdemModel velocity(String region, double x, double y, double z) {
        velocities.put(region, new double[] {x, y, z});
        return this;
    }

    /** The acceleration in m/s². */
    public FdemModel gravity(double x, double y, double z) {
        gravity = new double[] {x, y, z};
        return this;
    }

    /** That at time 0, in K, at which there is no stress. */
    public FdemModel temperature(double initial) {
        temperature = initial;
        return this;
    }

    /** Coulomb's coefficient in every contact. */
    public FdemModel friction(double coefficient) {
        friction = coefficient;
        return this;
    }

    /** A drag on every node of a dynamic run, as the rate in 1/s at which it would slow a free body. */
    public FdemModel damping(double rate) {
        damping = rate;
        return this;
    }

    /** About the share of the stress that drag may make up while a quasi-static run is loaded. The steps go with its inverse. */
    public FdemModel tolerance(double share) {
        tolerance = share;
        return this;
    }

    /** A factor on the stable step of the motion. Above 1 it may be unstable. */
    public FdemModel stepFactor(double factor) {
        stepFactor = factor;
        return this;
    }

    /** Whether a material has heat. */
    public boolean isHeated() {
        return rocks.values().stream().anyMatch(rock -> rock.heat().isPresent());
    }

    /** By cell: its material's place among the rocks. It checks the whole model first. */
    int[] materialOfCells() {
        Rules rules = new Rules()
                .require(
                        !isHeated() || temperature > 0,
                        "initial.temperature",
                        "this key is missing; a material with heat needs it")
                .require(
                        friction >= 0 && damping >= 0 && tolerance > 0 && stepFactor > 0,
                        "",
                        "friction and damping may not be negative, and the tolerance and the step's factor must be positive");
        int[] materialOf = new int[mesh.cellCount()];
        Arrays.fill(materialOf, -1);
        List<String> names = List.copyOf(rocks.keySet());
        rocks.forEach((region, rock) -> {
            String key = "materials." + region;
            requireRegion(rules, key, region);
            rules.require(
                            motion == Motion.NONE || rock.solid().isPresent(),
                            key + ".solid",
                            "this key is missing; only with 'motion: none' may it be left out")
                    .require(
                            rock.heat().isPresent() || !(isHeated() || motion == Motion.NONE),
                            key + ".heat",
                            "this key is missing; where heat flows, every material needs it")
                    .require(
                            motion == Motion.NONE
                                    || rock.heat()
                                            .map(heat -> heat.linearExpansion().isPresent())
                                            .orElse(true),
                            key + ".heat.linear_expansion",
                            "this key is missing; expected a change per degree, such as 1e-5 1/K");
            Arrays.stream(mesh.hasRegion(region) ? mesh.region(region) : new int[0])
                    .forEach(cell -> materialOf[cell] = names.indexOf(region));
        });
        velocities.keySet().forEach(region -> requireRegion(rules, "initial.velocity." + region, region));
        rules.require(
                velocities.isEmpty() || motion == Motion.DYNAMIC, "initial.velocity", "this needs 'motion: dynamic'");
        boundaries.forEach(name -> rules.require(
                mesh.hasBoundary(name),
                "boundaries." + name,
                "the mesh has no such boundary; it has " + String.join(", ", mesh.boundaryNames())));
        rules.enforce();
        IntStream.range(0, mesh.cellCount())
                .filter(cell -> materialOf[cell] < 0)
                .findFirst()
                .ifPresent(cell -> rules.require(
                        false, "materials", mesh.describe(cell) + " has no material; add its region, or 'all'"));
        loads.forEach(applied -> check(rules, boundaries.get(applied.boundary()), applied.load()));
        rules.enforce();
        return materialOf;
    }

    private void requireRegion(Rules rules, String key, String region) {
        rules.require(
                mesh.hasRegion(region),
                key,
                "the mesh has no region '" + region + "'; it has " + String.join(", ", mesh.regionNames()));
    }

    private void check(Rules rules, String name, Load load) {

        boolean onNodes =
                load instanceof Load.Temperature || load instanceof Load.Displacement || load instanceof Load.Velocity;
        List<Face> faces = mesh.boundary(name);
        rules.require(
                        !Conduction.isThermal(load) || isHeated(),
                        "boundaries." + name,
                        "no material has heat, so a temperature or a flow of heat would do nothing; add heat, or remove them")
                .require(
                        onNodes
                                || (!faces.isEmpty()
                                        && faces.stream()
                                                .allMatch(face ->
                                                        mesh.opposite(face).isEmpty()
                                                                || load instanceof Load.Pressure)),
                        "boundaries." + name,
                        "a load for each area needs faces on the surface; only a pressure may act on inner ones");
    }
}
