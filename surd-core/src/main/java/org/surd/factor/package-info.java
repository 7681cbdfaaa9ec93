/** Factoring over the rationals, in one variable and many, with gcds and resultants. */
@NullMarked
package org.surd.factor;

import org.jspecify.annotations.NullMarked;
