package org.porolith.problems.control;

import java.util.List;
import org.porolith.input.Plugin;

/** Offers the driver with its plants, controllers and estimators, just as a user's jar would. */
public final class ControlPlugin implements Plugin {
    /** For {@link java.util.ServiceLoader}. */
    public ControlPlugin() {}

    @Override
    public List<Class<? extends Record>> records() {
        return List.of(
                ControlCase.class,
                LinearPlants.Transfer.class,
                LinearPlants.States.class,
                LinearPlants.Fir.class,
                LinearPlants.Recorded.class,
                Reactors.VanDeVusse.class,
                Reactors.TwoFeed.class,
                Reactors.Separator.class,
                SimulationKeys.class,
                ReducedKeys.class,
                SavedModel.Keys.class,
                Laws.OpenLoop.class,
                Laws.Linear.class,
                Laws.PlainDmc.class,
                Laws.ScheduledDmc.class,
                Laws.FromData.class,
                Planners.NominalFir.class,
                Planners.RobustFir.class,
                Planners.Matched.class,
                Planners.Newton.class,
                Estimators.Kalman.class,
                Estimators.Extended.class,
                Estimators.Moving.class,
                Estimators.Distributed.class);
    }
}
