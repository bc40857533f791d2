package org.porolith.problems.fdem;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.input.Key;
import org.porolith.input.Rules;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.problems.internal.Points;

/** A crack at time 0. */
record CrackKeys(
        @Key(help = "a group of the mesh's inner faces") Optional<String> boundary,

        @Key(help = "or the faces that follow a disc: its centre, as [x, y, z]", unit = "m")
        Optional<List<Double>> centre,

        @Key(help = "its normal, as [x, y, z]") Optional<List<Double>> normal,
        @Key(help = "its radius", unit = "m", above = "0") Optional<Double> radius) {
    CrackKeys {
        new Rules()
                .require(
                        Stream.of(centre, normal, radius).allMatch(key -> key.isPresent() != boundary.isPresent()),
                        "",
                        "give either boundary, or centre, normal and radius")
                .require(centre.map(given -> given.size() == 3).orElse(true), "centre", "give [x, y, z]")
                .require(
                        normal.map(given -> given.size() == 3 && given.stream().anyMatch(part -> part != 0))
                                .orElse(true),
                        "normal",
                        "give three components that are not all 0, such as [0, 1, 1]")
                .enforce();
    }

    /** For a disc, those between cells whose centres lie on either side of it, which leaves no gap. */
    List<Face> faces(Mesh mesh) {
        if (boundary.isPresent()) {
            new Rules()
                    .require(
                            mesh.hasBoundary(boundary.get()),
                            "boundary",
                            "the mesh has no such group; it has " + String.join(", ", mesh.boundaryNames()))
                    .enforce();
            return mesh.boundary(boundary.get());
        }
        double[] middle = Points.point(centre.orElseThrow());
        double[] across = Points.point(normal.orElseThrow());
        BitSet ahead = new BitSet();
        IntStream.range(0, mesh.cellCount())
                .filter(cell ->
                        MathArrays.linearCombination(MathArrays.ebeSubtract(mesh.centre(cell), middle), across) > 0)
                .forEach(ahead::set);
        return mesh.surface(ahead::get).stream()
                .filter(face -> mesh.opposite(face).isPresent()
                        && Points.distance(mesh.centre(face), middle) <= radius.orElseThrow())
                .toList();
    }
}
