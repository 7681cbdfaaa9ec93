/** Reading and writing values, expressions, polynomials and JSON. */
@NullMarked
package org.surd.text;

import org.jspecify.annotations.NullMarked;
