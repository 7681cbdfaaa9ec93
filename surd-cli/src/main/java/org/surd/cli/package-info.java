/** The command line: one class for each command, and no mathematics. */
@NullMarked
package org.surd.cli;

import org.jspecify.annotations.NullMarked;
