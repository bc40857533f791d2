package org.porolith.fracture;

/** When the tip passed each place, and so what Carter's law lets leak off there. Between two steps the tip moves steadily. */
final class TipPath {
    /** The tip's place in m and the time in s, after each step. */
    double[] places = {0};

    private double[] times = {0};
    int count = 1;

    /** 4 H C_L: a metre of fracture has lost this times the root of its age. */
    private final double strength;

    /** For a step that ends at some time: the root of each point's age then and now, and the step's loss behind each point. */
    private double end = Double.NaN;

    private double[] rootThen = {};
    private double[] rootNow = {0};
    private double[] behind = {};

    TipPath(double strength) {
        this.strength = strength;
    }

    double length() {
        return places[count - 1];
    }

    double time() {
        return times[count - 1];
    }

    void add(double time, double length) {
        prepare(time);
        places = Polyline.withRoom(places, count + 1);
        times = Polyline.withRoom(times, count + 1);
        places[count] = Math.max(length, length() * (1 + 1e-14));
        times[count] = time;
        double[] spent = rootNow;
        rootNow = rootThen;
        rootThen = spent;
        rootNow[count++] = 0;
        end = Double.NaN;
    }

    private void prepare(double time) {
        if (time == end) {
            return;
        }
        end = time;
        rootThen = Polyline.withRoom(rootThen, count + 1);
        behind = Polyline.withRoom(behind, count);
        for (int k = 0; k < count; k++) {
            rootThen[k] = Math.sqrt(time - times[k]);
        }
        for (int k = 1; k < count; k++) {
            behind[k] = behind[k - 1]
                    + strength
                            * (places[k] - places[k - 1])
                            * (meanRoot(rootThen[k - 1], rootThen[k]) - meanRoot(rootNow[k - 1], rootNow[k]));
        }
    }

    /** The mean of the root of an age that changes steadily, from its values at the two ends. */
    private static double meanRoot(double a, double b) {
        return 2 * (a * a + a * b + b * b) / (3 * (a + b));
    }

    /**
     * Sets the volume in m³ that leaks off behind each of some increasing shares of the length, in a step that ends with a time
     * and a length; and its derivative by that length.
     */
    void loss(double time, double length, double[] shares, double[] loss, double[] perLength) {
        prepare(time);
        double opened = length - length();
        double root = rootThen[count - 1];
        int k = 1;
        for (int i = 0; i < shares.length; i++) {
            double x = shares[i] * length;
            if (i == shares.length - 1 || (x >= length() && opened > 0)) {
                // The new strip, of which some share is still ahead.
                double ahead = i == shares.length - 1 ? 0 : (length - x) / opened;
                double passed = 2 * strength * root * (1 - ahead * Math.sqrt(ahead)) / 3;
                loss[i] = behind[count - 1] + opened * passed;
                perLength[i] = passed - strength * root * Math.sqrt(ahead) * (1 - shares[i] - ahead);
                continue;
            }
            while (k < count - 1 && places[k] < x) {
                k++;
            }
            double along = Math.min(1, (x - places[k - 1]) / (places[k] - places[k - 1]));
            double passedAt = times[k - 1] + along * (times[k] - times[k - 1]);
            double then = Math.sqrt(time - passedAt);
            double now = Math.sqrt(Math.max(0, time() - passedAt));
            loss[i] = behind[k - 1]
                    + strength
                            * (x - places[k - 1])
                            * (meanRoot(rootThen[k - 1], then) - meanRoot(rootNow[k - 1], now));
            perLength[i] = strength * shares[i] * (then - now);
        }
    }
}
