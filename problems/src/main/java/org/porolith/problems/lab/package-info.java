/** Laboratory tests on one point of a solid, and the fit of a solid to their data. */
package org.porolith.problems.lab;
