/** {@code porolith verify}: problems with exact solutions, each solved on three meshes. A new driver adds its own to the suite. */
package org.porolith.problems.verify;
