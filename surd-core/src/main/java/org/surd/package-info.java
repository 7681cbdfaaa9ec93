/** The public API. Start at {@link org.surd.Surd}; every type here is immutable and safe to share between threads. */
@NullMarked
package org.surd;

import org.jspecify.annotations.NullMarked;
