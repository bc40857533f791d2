package org.porolith.problems.cracks;

import java.util.List;
import java.util.stream.IntStream;
import org.porolith.fracture.cracks.Stress;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.Key;
import org.porolith.input.Remark;
import org.porolith.input.Rules;
import org.porolith.materials.Elastic;
import org.porolith.materials.Solid;

/** What the three drivers' keys have in common. */
final class PlaneKeys {
    private PlaneKeys() {}

    record FarField(
            @Key(help = "positive in tension", unit = "Pa", otherwise = "0 MPa", min = "-1000 GPa", max = "1000 GPa")
            double xx,

            @Key(help = "likewise", unit = "Pa", otherwise = "0 MPa", min = "-1000 GPa", max = "1000 GPa")
            double yy,

            @Key(help = "the shear", unit = "Pa", otherwise = "0 MPa", min = "-1000 GPa", max = "1000 GPa")
            double xy) {
        Stress stress() {
            return new Stress(xx, yy, xy);
        }

        /** Where a pressure or heat acts too, a tension is likelier a compression without its sign. */
        List<Remark> doubts(boolean underground) {
            return underground && Math.max(xx, yy) > 0
                    ? List.of(new Remark(
                            "far_field_stress." + (xx > 0 ? "xx" : "yy"),
                            "this is a tension; write a compression with a minus sign"))
                    : List.of();
        }
    }

    static Rules requireElastic(Solid solid) {
        return new Rules()
                .require(
                        solid instanceof Elastic,
                        "solid.model",
                        "boundary elements need linear, isotropic rock; use 'elastic'");
    }

    static void checkPoint(Rules rules, String key, List<Double> point) {
        rules.require(point.size() == 2, key, "a point is [x, y]; a list of them is [[x, y], [x, y]]")
                .require(
                        point.stream().allMatch(value -> Math.abs(value) <= 1e7),
                        key,
                        "a coordinate may be at most 10,000 km");
    }

    static void checkPoints(Rules rules, String key, List<List<Double>> points) {
        IntStream.range(0, points.size()).forEach(i -> checkPoint(rules, key + "." + i, points.get(i)));
    }

    static Xy point(List<Double> written) {
        return new Xy(written.get(0), written.get(1));
    }

    static List<Xy> points(List<List<Double>> written) {
        return written.stream().map(PlaneKeys::point).toList();
    }
}
