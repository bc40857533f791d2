/** The drivers {@code cracks}, {@code crack-flow} and {@code thermal-fracture}. */
package org.porolith.problems.cracks;
