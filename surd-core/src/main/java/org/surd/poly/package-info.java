/** Polynomials with integer coefficients, in one variable and many, and modulo primes. */
@NullMarked
package org.surd.poly;

import org.jspecify.annotations.NullMarked;
