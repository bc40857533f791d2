/** What the built-in drivers share. Not part of the API. */
package org.porolith.problems.internal;
