/**
 * Materials, as case files and programs name them. Any solid combines with any pore model, with or without heat.
 * Values are SI. A new solid or pore model is one record, offered by an {@link org.porolith.input.Plugin}.
 */
package org.porolith.materials;
