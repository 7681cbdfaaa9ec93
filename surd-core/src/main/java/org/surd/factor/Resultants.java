package org.surd.factor;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.surd.poly.MultiPoly;

/** Resultants: by remainders where a degree is low or the parameters are many, and otherwise modulo primes. */
public final class Resultants {
    private static final int MIN_MODULAR_DEGREE = 5;

    private Resultants() {}

    /** The resultant with respect to one variable; the others are parameters. */
    public static MultiPoly of(MultiPoly first, MultiPoly second, int variable) {
        if (first.isZero() || second.isZero()) {
            return first.isZero() ? first : second;
        }
        boolean small = Math.min(first.degree(variable), second.degree(variable)) < MIN_MODULAR_DEGREE;
        return (small ? Optional.<MultiPoly>empty() : ModularResultant.of(first, second, variable))
                .orElseGet(() -> bySubresultants(first, second, variable));
    }

    /** The subresultant remainder sequence, whose divisions are all exact. Neither polynomial is zero. */
    static MultiPoly bySubresultants(MultiPoly first, MultiPoly second, int variable) {
        MultiPoly one = MultiPoly.constant(ONE, first.variables());
        List<MultiPoly> larger = first.coefficientsIn(variable);
        List<MultiPoly> smaller = second.coefficientsIn(variable);
        if (larger.size() < smaller.size()) {
            MultiPoly exchanged = bySubresultants(second, first, variable);
            return larger.size() % 2 == 0 && smaller.size() % 2 == 0 ? exchanged.negate() : exchanged;
        }
        boolean negate = false;
        MultiPoly leading = one;
        MultiPoly scale = one;
        while (smaller.size() > 1) {
            int drop = larger.size() - smaller.size();
            negate ^= larger.size() % 2 == 0 && smaller.size() % 2 == 0;
            MultiPoly divisor = leading.multiply(scale.pow(drop));
            List<MultiPoly> remainder = pseudoRemainder(larger, smaller);
            larger = smaller;
            smaller = remainder.stream()
                    .map(coefficient -> coefficient.divide(divisor).orElseThrow())
                    .toList();
            leading = larger.get(larger.size() - 1);
            scale = nextScale(leading, scale, drop);
        }
        MultiPoly resultant =
                smaller.isEmpty() ? one.multiply(ZERO) : nextScale(smaller.get(0), scale, larger.size() - 1);
        return negate ? resultant.negate() : resultant;
    }

    /** leading^drop / scale^(drop − 1). */
    private static MultiPoly nextScale(MultiPoly leading, MultiPoly scale, int drop) {
        return drop == 0 ? scale : leading.pow(drop).divide(scale.pow(drop - 1)).orElseThrow();
    }

    private static List<MultiPoly> pseudoRemainder(List<MultiPoly> dividend, List<MultiPoly> divisor) {
        List<MultiPoly> rest = new ArrayList<>(dividend);
        int degree = divisor.size() - 1;
        while (rest.size() > degree) {
            MultiPoly top = rest.remove(rest.size() - 1);
            rest.replaceAll(divisor.get(degree)::multiply);
            for (int j = 0, offset = rest.size() - degree; j < degree; j++) {
                rest.set(offset + j, rest.get(offset + j).subtract(top.multiply(divisor.get(j))));
            }
        }
        while (!rest.isEmpty() && rest.get(rest.size() - 1).isZero()) {
            rest.remove(rest.size() - 1);
        }
        return rest;
    }
}
