/** The {@code pulse-decay} driver: simulates a permeability test, or fits one to a record. */
package org.porolith.problems.pulse;
