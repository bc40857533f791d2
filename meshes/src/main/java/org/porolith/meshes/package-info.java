/** The mesh and its named groups, generators, readers, and output for ParaView. Lengths are in metres. */
package org.porolith.meshes;
