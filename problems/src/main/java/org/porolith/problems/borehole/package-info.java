/**
 * The {@code borehole} driver: a slice across an inclined well, in generalised plane strain.
 *
 * <p>The well's x axis points to its high side and its z axis down the hole. Angles run from x to y.
 */
package org.porolith.problems.borehole;
