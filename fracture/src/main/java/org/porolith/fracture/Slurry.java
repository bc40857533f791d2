package org.porolith.fracture;

import java.util.Arrays;

/**
 * The proppant in one wing. Each step's slurry is a parcel, placed by the volume behind it, so nothing diffuses ahead into the
 * thin tip. Liquid leaks off a parcel, and grains settle from it into a bank that stays where it fell.
 */
final class Slurry {
    /** The bank's share of the height at which the fracture screens out. */
    private static final double BLOCKED = 0.9;

    private static final double GRAVITY = 9.80665;
    private static final int TABLE = 1024;

    /** By face of the wing, the volumes behind it in m³: of slurry, of the bank, and of grains in suspension. */
    final double[] free;

    final double[] banked;
    final double[] suspended;

    /** By face: its place in m. */
    final double[] places;

    private final Wing wing;
    private final Proppant grains;
    private final int cells;

    /** By share of the packed fraction: the viscosity in Pa s, and the speed of settling in m/s. */
    private final double[] viscosity = new double[TABLE + 1];

    private final double[] settling = new double[TABLE + 1];
    private final double height;

    /** The parcels from the well outwards fill the ends of these: their volumes and their grains' in m³. */
    private double[] volumes = new double[0];

    private double[] solids = new double[0];
    private int count;

    /** By edge of a parcel, from the well: its place in m, and the sums behind it. */
    private double[] edges = {0, 0};

    private double[] midway = {};
    /** The slurry's volume, and scratch that a step leaves as the grains'. */
    private double[] filled = {};

    private double[] sums = {};
    private double[] losses = {};

    /** The bank's volume behind each point of the tip's path, and scratch for what a step adds. */
    private double[] bank = {0};

    private double[] fallen = {};
    private int banks = 1;

    private boolean screenedOut;

    Slurry(Pkn pkn, Proppant grains, Wing wing) {
        this.wing = wing;
        this.grains = grains;
        height = pkn.height();
        cells = wing.widths.length;
        free = new double[cells + 1];
        banked = new double[cells + 1];
        suspended = new double[cells + 1];
        places = new double[cells + 1];
        for (int i = 0; i <= TABLE; i++) {
            double c = Math.min(grains.screenOutFraction(), grains.maxVolumeFraction() * i / TABLE);
            viscosity[i] = pkn.viscosity() * Math.pow(1 - c / grains.maxVolumeFraction(), -grains.viscosityExponent());
            settling[i] = (1 - c)
                    * (1 - c)
                    * Math.pow(10, -1.82 * c)
                    * (grains.density() - pkn.fluidDensity())
                    * GRAVITY
                    * grains.diameter()
                    * grains.diameter()
                    / (18 * viscosity[i]);
        }
    }

    boolean hasScreenedOut() {
        return screenedOut;
    }

    /** Where the first laden slurry has got to, in m. */
    double front() {
        return edges[count];
    }

    /** The volumes of grains in m³. */
    double inSuspension() {
        return Arrays.stream(solids, solids.length - count, solids.length).sum();
    }

    double settled() {
        return bank[banks - 1] * grains.maxVolumeFraction();
    }

    /** In m. */
    double bankHeight(int cell) {
        return height * (banked[cell + 1] - banked[cell]) / wing.volume(cell);
    }

    /** The grains' share of the slurry between two places in m. */
    double fraction(double from, double to) {
        double[] ends = {from, to};
        double[] room = new double[2];
        double[] held = new double[2];
        Polyline.resample(places, free, cells + 1, ends, 2, room);
        Polyline.resample(filled, sums, count + 1, room, count > 0 ? 2 : 0, held);
        return room[1] > room[0] ? Math.min(grains.maxVolumeFraction(), (held[1] - held[0]) / (room[1] - room[0])) : 0;
    }

    /** Follows a step of the wing, of some seconds, in which a volume in m³ came in with a share of grains. */
    void follow(double seconds, double volume, double fraction) {
        if (count == 0 && fraction == 0) {
            return;
        }
        add(volume, fraction);
        measureRoom();
        // The parcels lose what leaks off where they are halfway through the step, which a first pass finds.
        System.arraycopy(edges, 0, midway, 0, count + 1);
        findLosses();
        place(true);
        for (int j = 0; j <= count; j++) {
            midway[j] = (midway[j] + edges[j]) / 2;
        }
        findLosses();
        leakAndSettle(seconds);
        measureRoom();
        place(false);
        thicken();
    }

    private void add(double volume, double fraction) {
        if (count == volumes.length) {
            volumes = shifted(volumes);
            solids = shifted(solids);
        }
        count++;
        volumes[volumes.length - count] = volume;
        solids[volumes.length - count] = volume * fraction;
        edges = Polyline.withRoom(edges, count + 1);
        midway = Polyline.withRoom(midway, count + 1);
        sums = Polyline.withRoom(sums, count + 1);
        filled = Polyline.withRoom(filled, count + 1);
        losses = Polyline.withRoom(losses, count + 1);
        System.arraycopy(edges, 0, edges, 1, count);
    }

    private static double[] shifted(double[] array) {
        double[] longer = new double[2 * array.length + 64];
        System.arraycopy(array, 0, longer, longer.length - array.length, array.length);
        return longer;
    }

    private void measureRoom() {
        for (int i = 0; i <= cells; i++) {
            places[i] = wing.faces[i] * wing.length;
        }
        Polyline.resample(wing.path.places, bank, banks, places, cells + 1, banked);
        for (int i = 0; i < cells; i++) {
            free[i + 1] = free[i]
                    + Math.max((1 - BLOCKED) / 2 * wing.volume(i), wing.volume(i) - (banked[i + 1] - banked[i]));
        }
    }

    private void findLosses() {
        Polyline.resample(places, wing.leaked, cells + 1, midway, count + 1, losses);
    }

    private void place(boolean afterLosses) {
        int first = volumes.length - count;
        for (int j = 0; j < count; j++) {
            double volume = volumes[first + j] - (afterLosses ? losses[j + 1] - losses[j] : 0);
            filled[j + 1] = filled[j] + (volume > 0 ? volume : 0);
        }
        Polyline.resample(free, places, cells + 1, filled, count + 1, edges);
    }

    private void leakAndSettle(double seconds) {
        int first = volumes.length - count;
        double packed = grains.maxVolumeFraction();
        int cell = 0;
        double depth = height - bankHeight(0);
        sums[0] = 0;
        for (int j = 0; j < count; j++) {
            while (cell < cells - 1 && places[cell + 1] < midway[j]) {
                depth = Math.max((1 - BLOCKED) * height, height - bankHeight(++cell));
            }
            double solid = solids[first + j];
            double volume = Math.max(solid / packed, volumes[first + j] - (losses[j + 1] - losses[j]));
            // The newest parcel has been in for half of the step.
            double share = solid > 0 ? lookUp(settling, solid / volume) * (j == 0 ? seconds / 2 : seconds) / depth : 0;
            double dropped = solid * share / (1 + share);
            screenedOut |= solid > 0 && solid >= grains.screenOutFraction() * volume;
            solids[first + j] = solid - dropped;
            volumes[first + j] = volume - dropped / packed;
            sums[j + 1] = sums[j] + dropped / packed;
        }
        int points = wing.path.count;
        bank = Polyline.withRoom(bank, points);
        fallen = Polyline.withRoom(fallen, points);
        Arrays.fill(bank, banks, points, bank[banks - 1]);
        banks = points;
        Polyline.resample(midway, sums, count + 1, wing.path.places, points - 1, fallen);
        fallen[points - 1] = sums[count];
        for (int k = 0; k < points; k++) {
            bank[k] += fallen[k];
        }
    }

    /** Leaves the grains behind each edge in the sums. */
    private void thicken() {
        int first = volumes.length - count;
        for (int j = 0; j < count; j++) {
            sums[j + 1] = sums[j] + solids[first + j];
        }
        Polyline.resample(filled, sums, count + 1, free, cells + 1, suspended);
        for (int i = 0; i < cells; i++) {
            wing.viscosities[i] = lookUp(viscosity, (suspended[i + 1] - suspended[i]) / (free[i + 1] - free[i]));
            screenedOut |= bankHeight(i) >= BLOCKED * height;
        }
    }

    private double lookUp(double[] table, double fraction) {
        double place = TABLE * fraction / grains.maxVolumeFraction();
        int below = (int) place;
        return below >= TABLE ? table[TABLE] : table[below] + (place - below) * (table[below + 1] - table[below]);
    }
}
