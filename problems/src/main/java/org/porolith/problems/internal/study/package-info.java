/** Studies: a case run over a grid or a sample of its inputs, by an {@link Engine}. Their files and commands are the contract, and these classes are not. */
package org.porolith.problems.internal.study;
