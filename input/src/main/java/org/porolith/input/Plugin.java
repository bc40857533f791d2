package org.porolith.input;

import java.util.List;

/** A {@link java.util.ServiceLoader} service that makes materials and drivers available to case files. */
public interface Plugin {
    /** The records on offer. Each is {@link Named} and implements a {@link Family}. */
    List<Class<? extends Record>> records();
}
