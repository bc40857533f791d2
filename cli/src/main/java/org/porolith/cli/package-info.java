/** The {@code porolith} command. Only this package prints or exits. */
package org.porolith.cli;
