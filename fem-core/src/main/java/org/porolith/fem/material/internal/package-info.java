/** Equations at one material point, which the kernel and the built-in materials share. Not for users: it may change. */
package org.porolith.fem.material.internal;
