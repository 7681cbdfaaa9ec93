/** Writes answers as text, JSON and plots. */
@NullMarked
package org.surd.cli.output;

import org.jspecify.annotations.NullMarked;
