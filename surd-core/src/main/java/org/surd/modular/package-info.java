/** Factoring modulo a prime, and lifting the factors to a power of it. */
@NullMarked
package org.surd.modular;

import org.jspecify.annotations.NullMarked;
