/** Reduced models, estimators and controllers. They know a plant only by its inputs and outputs. */
package org.porolith.control;
