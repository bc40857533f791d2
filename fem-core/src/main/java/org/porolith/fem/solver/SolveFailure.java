package org.porolith.fem.solver;

/** The equations could not be solved. The message says why. */
public final class SolveFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the reason, in words for the user. */
    public SolveFailure(String reason) {
        super(reason);
    }

    /** The reason. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
