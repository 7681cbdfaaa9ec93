/** Evaluation of expressions, exact algebraic numbers, statements about them, and their radicals. */
@NullMarked
package org.surd.algebraic;

import org.jspecify.annotations.NullMarked;
