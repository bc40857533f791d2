package org.porolith.problems.borehole;

import java.util.Optional;
import org.porolith.input.Key;
import org.porolith.input.Rules;

/** Changes to the mesh that {@link Grading} would choose. */
record GradingKeys(
        @Key(help = "cells round the whole well, an even number", min = "8", max = "1000")
        Optional<Integer> cellsAround,

        @Key(help = "thickness of the cells at the wall", unit = "m", above = "0")
        Optional<Double> firstCell,

        @Key(help = "ratio of neighbouring cells' thicknesses near the wall", min = "1.005", max = "2")
        Optional<Double> growth,

        @Key(help = "where the rock is held in its in-situ state", unit = "m", above = "0", max = "1e15 m")
        Optional<Double> outerRadius) {

    GradingKeys {
        new Rules()
                .require(
                        cellsAround.orElse(0) % 2 == 0,
                        "cells_around",
                        "it must be even, since half the turn is solved")
                .enforce();
    }
}
