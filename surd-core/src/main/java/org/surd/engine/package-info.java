/** The search engine: PSLQ on a triangular factor in doubles with an exact transform. Heuristic; it proves nothing. */
@NullMarked
package org.surd.engine;

import org.jspecify.annotations.NullMarked;
