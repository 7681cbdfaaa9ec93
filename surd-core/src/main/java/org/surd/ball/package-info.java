/** Enclosures of real and complex numbers, and functions on them. Every result contains the true value. */
@NullMarked
package org.surd.ball;

import org.jspecify.annotations.NullMarked;
