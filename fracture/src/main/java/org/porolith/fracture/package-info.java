/** A hydraulic fracture of fixed height, and the proppant in it. Quantities are SI. */
package org.porolith.fracture;
