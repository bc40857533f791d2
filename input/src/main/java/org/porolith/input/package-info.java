/**
 * Quantities with units, and case files bound to records.
 *
 * <p>A record component marked {@link org.porolith.input.Key} is the one declaration of a key: reading, errors, the
 * commented sample, the case as run and the key reference all come from it.
 */
package org.porolith.input;
