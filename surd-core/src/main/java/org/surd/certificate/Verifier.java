package org.surd.certificate;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.surd.arith.Rational;
import org.surd.arith.Vectors;
import org.surd.ball.Box;
import org.surd.ball.Imprecise;
import org.surd.poly.IntPoly;
import org.surd.poly.PolyGcd;
import org.surd.roots.RootInBox;

/** Checks a {@link Proof}. The search calls the same code before it says proved or none. */
public final class Verifier {
    private Verifier() {}

    /** What is wrong with a proof from an untrusted source; empty if it holds. */
    public static Optional<String> flaw(Proof proof) {
        if (proof.height().signum() <= 0
                || proof.answers().stream()
                        .anyMatch(answer -> Vectors.height(answer).signum() == 0)) {
            return Optional.of("the height is not positive, or an answer is zero");
        }
        try {
            if (proof.form() instanceof Powers powers && !proof.answers().isEmpty()) {
                IntPoly polynomial = IntPoly.of(proof.answers().get(0));
                Irreducibility reason = proof.irreducibility();
                if (polynomial.degree() < 1
                        || !polynomial.equals(polynomial.primitive())
                        || reason == null
                        || !reason.holdsFor(polynomial)) {
                    return Optional.of("the polynomial is not shown to be primitive and irreducible");
                }
                if (RootInBox.test(polynomial, powers.box()) != RootInBox.YES) {
                    return Optional.of("the polynomial is not shown to have a root in the interval");
                }
            }
            LatticeWitness lattice = proof.lattice();
            if (lattice == null) {
                return flawInSeparation(proof);
            }
            Optional<LatticeBound> bound = LatticeBound.check(proof.form(), lattice);
            return bound.isEmpty()
                    ? Optional.of("the vectors are not shown to be a basis of the lattice")
                    : flawInLattice(proof, bound.get());
        } catch (Imprecise unusable) {
            return Optional.of("the interval holds zero, so its powers cannot be reversed");
        }
    }

    /** Takes it as known that the polynomial among the answers is irreducible and has a root in the box. */
    public static Optional<String> flawInSeparation(Proof proof) {
        if (proof.form() instanceof Powers powers && proof.answers().isEmpty() && !proof.proved()) {
            return proof.height().compareTo(Cauchy.excludedHeight(powers.box())) <= 0
                    ? Optional.empty()
                    : Optional.of("the value is within Cauchy's bound");
        }
        if (!(proof.form() instanceof Powers powers) || proof.answers().size() != 1) {
            return Optional.of("a proof without a lattice needs one polynomial");
        }
        IntPoly polynomial = IntPoly.of(proof.answers().get(0));
        if (isWithinBounds(polynomial, proof) != proof.proved()) {
            return Optional.of("the polynomial is on the wrong side of the bounds");
        }
        return Liouville.separates(polynomial, powers, proof.height())
                ? Optional.empty()
                : Optional.of("the interval is too wide for Liouville's bound");
    }

    /** Takes the same as known, and that the bound belongs to the proof's form. */
    public static Optional<String> flawInLattice(Proof proof, LatticeBound bound) {
        Optional<List<BigInteger[]>> vectors =
                proof.enumerated() ? bound.enumerate(proof.height()) : Optional.of(bound.spanning(proof.height()));
        if (vectors.isEmpty()) {
            return Optional.of("there are too many short vectors to list");
        }
        if (proof.proved()
                && (proof.answers().isEmpty()
                        || proof.answers().stream()
                                .anyMatch(answer -> Vectors.height(answer).compareTo(proof.height()) > 0))) {
            return Optional.of("an answer is missing or above the height");
        }
        boolean holds = proof.form() instanceof Powers powers
                ? holdsForPolynomials(proof, powers.box(), vectors.get())
                : holdsForRelations(proof, (Values) proof.form(), vectors.get());
        return holds ? Optional.empty() : Optional.of("the lattice does not rule out other answers within the bounds");
    }

    private static boolean holdsForPolynomials(Proof proof, Box box, List<BigInteger[]> vectors) {
        List<IntPoly> rivals = vectors.stream().map(IntPoly::of).toList();
        if (!proof.enumerated() && !rivals.isEmpty()) {
            // Everything in the span is a multiple of the gcd, so only the gcd itself can be irreducible.
            IntPoly common = rivals.stream()
                    .reduce((gcd, next) -> gcd.divides(next) ? gcd : PolyGcd.gcd(gcd, next))
                    .orElseThrow();
            if (common.degree() < 1 && rivals.size() > 1) {
                return false;
            }
            rivals = List.of(common);
        }
        IntPoly answer = proof.proved() ? IntPoly.of(proof.answers().get(0)) : IntPoly.UNIT;
        return (!proof.proved() || (proof.answers().size() == 1 && isWithinBounds(answer, proof)))
                && rivals.stream()
                        .map(IntPoly::primitive)
                        .allMatch(rival -> rival.equals(answer) || isDismissed(rival, proof, box));
    }

    /** Whether a primitive polynomial is shown to be outside the bounds, reducible, or without a root in the box. */
    private static boolean isDismissed(IntPoly rival, Proof proof, Box box) {
        if (rival.degree() < 1
                || !isWithinBounds(rival, proof)
                || RootInBox.excludes(rival, box, box.significantBits() + 64)) {
            return true;
        }
        List<IntPoly> divisors = new ArrayList<>(proof.divisors());
        // With these three ruled out, the test below ends even if the rival is reducible, when its result is moot.
        divisors.add(PolyGcd.gcd(rival, rival.derivative()));
        divisors.add(IntPoly.withRoot(Rational.of(box.re().low(), box.re().denominator())));
        divisors.add(IntPoly.withRoot(Rational.of(box.re().high(), box.re().denominator())));
        return divisors.stream()
                        .anyMatch(divisor ->
                                divisor.degree() > 0 && divisor.degree() < rival.degree() && divisor.divides(rival))
                || RootInBox.test(rival, box) == RootInBox.NO;
    }

    private static boolean isWithinBounds(IntPoly polynomial, Proof proof) {
        return polynomial.degree() < proof.form().size() && polynomial.height().compareTo(proof.height()) <= 0;
    }

    private static boolean holdsForRelations(Proof proof, Values values, List<BigInteger[]> vectors) {
        List<BigInteger[]> answers = proof.proved() ? proof.answers() : List.of();
        if (!answers.stream()
                .allMatch(answer -> answer.length == values.size()
                        && Vectors.content(answer).equals(ONE)
                        && values.admit(answer))) {
            return false;
        }
        // A lone vector stands for its multiples, which are higher and fit only if it does. Several span more.
        boolean eachAlone = proof.enumerated() || vectors.size() == 1;
        return vectors.stream()
                .allMatch(vector -> answers.stream()
                                .anyMatch(answer -> Arrays.equals(Vectors.positive(answer), Vectors.positive(vector)))
                        || (eachAlone
                                && (Vectors.height(vector).compareTo(proof.height()) > 0 || !values.admit(vector))));
    }
}
