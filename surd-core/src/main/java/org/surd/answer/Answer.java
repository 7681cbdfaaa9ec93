package org.surd.answer;

import java.util.Optional;
import java.util.function.Function;

/**
 * The result of a search, with what it is worth.
 *
 * @param <T> what was sought
 */
public sealed interface Answer<T> {
    /** Which of the four kinds this is. */
    Verdict verdict();

    /** The odds, bounds and remarks that go with the verdict. */
    Evidence evidence();

    /** The answer if it is proved or likely, otherwise any plausible candidate. */
    Optional<T> best();

    /** The same verdict and evidence for another form of the value. */
    <U> Answer<U> map(Function<? super T, ? extends U> conversion);

    /**
     * A theorem: this is the answer.
     *
     * @param <T> what was sought
     * @param value the answer
     * @param evidence what goes with it
     */
    record Proved<T>(T value, Evidence evidence) implements Answer<T> {
        @Override
        public Verdict verdict() {
            return Verdict.PROVED;
        }

        @Override
        public Optional<T> best() {
            return Optional.of(value);
        }

        @Override
        public <U> Answer<U> map(Function<? super T, ? extends U> conversion) {
            return new Proved<>(conversion.apply(value), evidence);
        }
    }

    /**
     * A bet at odds of a million to one or better.
     *
     * @param <T> what was sought
     * @param value the answer
     * @param evidence what goes with it; it has the odds
     */
    record Likely<T>(T value, Evidence evidence) implements Answer<T> {
        @Override
        public Verdict verdict() {
            return Verdict.LIKELY;
        }

        @Override
        public Optional<T> best() {
            return Optional.of(value);
        }

        @Override
        public <U> Answer<U> map(Function<? super T, ? extends U> conversion) {
            return new Likely<>(conversion.apply(value), evidence);
        }
    }

    /**
     * A theorem: there is no answer within the excluded bounds.
     *
     * @param <T> what was sought
     * @param evidence the bounds
     */
    record None<T>(Evidence evidence) implements Answer<T> {
        @Override
        public Verdict verdict() {
            return Verdict.NONE;
        }

        @Override
        public Optional<T> best() {
            return Optional.empty();
        }

        @Override
        public <U> Answer<U> map(Function<? super T, ? extends U> conversion) {
            return new None<>(evidence);
        }
    }

    /**
     * Digits or time ran out.
     *
     * @param <T> what was sought
     * @param best a plausible candidate, if one turned up
     * @param evidence what was excluded, and the digits needed
     */
    record Undecided<T>(Optional<T> best, Evidence evidence) implements Answer<T> {
        @Override
        public Verdict verdict() {
            return Verdict.UNDECIDED;
        }

        @Override
        public <U> Answer<U> map(Function<? super T, ? extends U> conversion) {
            return new Undecided<>(best.map(conversion), evidence);
        }
    }
}
