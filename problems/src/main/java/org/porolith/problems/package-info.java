/** What a driver is, and how a case file becomes a folder of results. Each driver has a package below this one. */
package org.porolith.problems;
