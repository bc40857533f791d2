/** The mesh and its named groups, generators, and output for ParaView. Lengths are in metres. */
package org.porolith.meshes;
