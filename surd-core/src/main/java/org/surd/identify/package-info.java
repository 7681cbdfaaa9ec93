/** Closed forms for digits. Each family proposes forms with their code lengths, and the identifier judges them. */
@NullMarked
package org.surd.identify;

import org.jspecify.annotations.NullMarked;
