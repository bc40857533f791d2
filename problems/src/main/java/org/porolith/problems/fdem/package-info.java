/** The driver of {@code problem: fdem}. */
package org.porolith.problems.fdem;
