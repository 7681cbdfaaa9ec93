package org.surd.identify;

import java.util.stream.Stream;

/** A kind of closed form. To add one, implement this and give it a share of the odds in {@link RealIdentifier}. */
interface Family {
    /** Forms that may equal the target. They are checked afterwards, so a wrong one does no harm. */
    Stream<Form> propose(Target target, Catalogue catalogue);
}
