/** From an interval to a verdict on its minimal polynomial. */
@NullMarked
package org.surd.minpoly;

import org.jspecify.annotations.NullMarked;
