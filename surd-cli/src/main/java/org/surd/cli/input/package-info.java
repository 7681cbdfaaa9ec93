/** Reads text and tables from files as people save them. */
@NullMarked
package org.surd.cli.input;

import org.jspecify.annotations.NullMarked;
