/** Certified complex roots of integer polynomials. */
@NullMarked
package org.surd.roots;

import org.jspecify.annotations.NullMarked;
