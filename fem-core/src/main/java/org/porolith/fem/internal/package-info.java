/** The element, assembly, Newton's method and stress recovery. Not part of the API: it may change in any release. */
package org.porolith.fem.internal;
