/** The {@code fracturing} and {@code fracturing-control} drivers. */
package org.porolith.problems.fracturing;
