package org.surd.answer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The figures that go with a verdict. What does not apply is empty. Only surd implements this interface. */
public interface Evidence {
    /** log10 of a bound on the probability that a random number, known as accurately, has so simple a fit. */
    OptionalDouble log10Odds();

    /** How many digits the search had consumed when it found the answer. */
    OptionalInt digitsUsed();

    /** The degree up to which {@link #excludedHeight} holds. */
    OptionalInt excludedDegree();

    /** A theorem: nothing of this height or less fits the input. */
    Optional<BigInteger> excludedHeight();

    /** About how many significant digits in all would settle an undecided search. */
    OptionalInt digitsNeeded();

    /** Whether the time limit ended the search. */
    boolean timedOut();

    /** Warnings and remarks for a person, such as that the last digits disagree. */
    List<String> notes();

    /** Builds the JSON certificate of a proved or none verdict, for {@code Surd.verify}. This can take time. */
    Optional<String> certificate();
}
