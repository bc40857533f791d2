/** The description of a problem: mesh, geometry, materials, initial state and boundary conditions. */
package org.porolith.fem.model;
