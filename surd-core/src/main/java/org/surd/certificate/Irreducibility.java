package org.surd.certificate;

import java.math.BigInteger;
import java.util.List;
import org.surd.arith.Integers;
import org.surd.arith.Limits;
import org.surd.modular.DegreePatterns;
import org.surd.modular.HenselLift;
import org.surd.modular.ModularImage;
import org.surd.poly.IntPoly;

/** Why a primitive polynomial is irreducible. */
public sealed interface Irreducibility {
    boolean holdsFor(IntPoly polynomial);

    /** No proper degree is a sum of factor degrees modulo each of these primes. */
    record ByDegrees(List<Integer> primes) implements Irreducibility {
        @Override
        public boolean holdsFor(IntPoly polynomial) {
            DegreePatterns patterns = new DegreePatterns(polynomial);
            return primes.stream().allMatch(prime -> Integers.isPrime(prime) && patterns.add(prime))
                    && patterns.showIrreducible();
        }
    }

    /** The {@link Knapsack} modulo prime^exponent leaves all modular factors in one group. */
    @SuppressWarnings("ArrayRecordComponent")
    record ByLattice(int prime, int exponent, BigInteger[] multipliers, LatticeWitness lattice)
            implements Irreducibility {
        @Override
        public boolean holdsFor(IntPoly polynomial) {
            Limits.checkBits(exponent * Integers.log2(prime));
            if (!Integers.isPrime(prime) || multipliers.length != polynomial.degree()) {
                return false;
            }
            return ModularImage.of(polynomial, prime)
                    .flatMap(image -> {
                        HenselLift lift = new HenselLift(polynomial, image);
                        lift.liftTo(exponent);
                        return Knapsack.of(lift, multipliers);
                    })
                    .flatMap(knapsack -> LatticeBound.check(knapsack, lattice))
                    .filter(bound -> Knapsack.groups(bound).size() == 1)
                    .isPresent();
        }
    }
}
