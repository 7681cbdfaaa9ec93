/** Exact integer and rational arithmetic, the vector kernels, and the limits that every layer obeys. */
@NullMarked
package org.surd.arith;

import org.jspecify.annotations.NullMarked;
