/** Reference cells and their mapping into space, shared with the kernel. Not part of the API. */
package org.porolith.meshes.internal;
