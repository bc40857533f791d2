/** The {@code control} driver: a sampled loop round a plant, and reduced models of finite-element cases. */
package org.porolith.problems.control;
