package org.porolith.problems.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.Key;

/** One step of construction. */
record StageKeys(
        @Key(help = "a name for the results") Optional<String> name,

        @Key(help = "the time at which it ends; the last stage then goes on", unit = "s", above = "0")
        double until,

        @Key(help = "regions that go; their forces are released evenly over the stage")
        Optional<List<String>> remove,

        @Key(help = "regions that come, free of effective stress; their weight is applied evenly over the stage")
        Optional<List<String>> add,

        @Key(help = "replaces all the conditions of each boundary that it lists, from now on; {} frees one")
        Optional<Map<String, BoundaryKeys>> boundaries) {}
