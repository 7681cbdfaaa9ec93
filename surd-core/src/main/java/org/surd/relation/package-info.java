/** Integer relations: steering the engine through a form, the odds of a fit, and the verdict. */
@NullMarked
package org.surd.relation;

import org.jspecify.annotations.NullMarked;
