package org.surd.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.surd.arith.Integers;
import org.surd.poly.IntPoly;
import org.surd.poly.ModRing;

/** Lifts a factorization modulo p to one modulo a power of p, by Newton's method on a tree of products. */
public final class HenselLift {
    private final IntPoly polynomial;
    private final BigInteger prime;
    private final Node root;
    private int exponent = 1;
    private BigInteger modulus;

    /** A monic product; an inner node also knows leftInverse · left + rightInverse · right = 1. */
    private static final class Node {
        IntPoly product;
        List<Node> children = List.of();
        IntPoly leftInverse = IntPoly.UNIT;
        IntPoly rightInverse = IntPoly.UNIT;

        Node(long[] product) {
            this.product = IntPoly.of(product);
        }
    }

    private final List<Node> leaves = new ArrayList<>();

    public HenselLift(IntPoly polynomial, ModularImage image) {
        this.polynomial = polynomial;
        ModRing ring = image.ring();
        prime = Integers.big(ring.prime());
        modulus = prime;
        PriorityQueue<Node> smallestFirst = new PriorityQueue<>(Comparator.comparing((Node node) -> node.product));
        for (long[] factor : image.factors()) {
            leaves.add(new Node(factor));
        }
        smallestFirst.addAll(leaves);
        while (smallestFirst.size() > 1) {
            List<Node> children = List.of(smallestFirst.remove(), smallestFirst.remove());
            long[] left = ring.reduce(children.get(0).product);
            long[] right = ring.reduce(children.get(1).product);
            Node parent = new Node(ring.multiply(left, right));
            parent.children = children;
            parent.leftInverse = IntPoly.of(ring.inverse(left, right).orElseThrow());
            parent.rightInverse = IntPoly.of(ring.inverse(right, left).orElseThrow());
            smallestFirst.add(parent);
        }
        root = smallestFirst.remove();
    }

    public IntPoly polynomial() {
        return polynomial;
    }

    public int prime() {
        return prime.intValue();
    }

    public int exponent() {
        return exponent;
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** The monic factors modulo {@link #modulus}, in the order of the image's factors. */
    public List<IntPoly> factors() {
        return leaves.stream().map(leaf -> leaf.product).toList();
    }

    /** The exponent at which the modulus has at least this many bits. */
    public int exponentFor(int bits) {
        return (int) (bits / Integers.log2(prime)) + 1;
    }

    /** The exponent up to which the inverses are right. They are lifted only when the next step needs them. */
    private int inverseExponent = 1;

    public void liftTo(int target) {
        if (target <= exponent) {
            return;
        }
        liftTo((target + 1) / 2);
        BigInteger step = prime.pow(target - exponent);
        BigInteger next = modulus.multiply(step);
        BigInteger unit = polynomial.leading().modInverse(next);
        lift(root, polynomial.map(coefficient -> coefficient.multiply(unit).mod(next)), step);
        inverseExponent = exponent;
        exponent = target;
        modulus = next;
    }

    private void lift(Node node, IntPoly product, BigInteger step) {
        node.product = product;
        if (node.children.isEmpty()) {
            return;
        }
        IntPoly left = node.children.get(0).product;
        IntPoly right = node.children.get(1).product;
        if (inverseExponent < exponent) {
            BigInteger known = prime.pow(inverseExponent);
            IntPoly defect =
                    IntPoly.UNIT.subtract(node.leftInverse.multiply(left)).subtract(node.rightInverse.multiply(right));
            IntPoly[] corrections = solve(node, defect, known, prime.pow(exponent - inverseExponent));
            node.rightInverse = node.rightInverse.add(corrections[0]);
            node.leftInverse = node.leftInverse.add(corrections[1]);
        }
        IntPoly[] corrections = solve(node, product.subtract(left.multiply(right)), modulus, step);
        lift(node.children.get(0), left.add(corrections[0]), step);
        lift(node.children.get(1), right.add(corrections[1]), step);
    }

    /** Multiples a and b of {@code known} with a · right + b · left = defect modulo known · step, of low degrees. */
    private static IntPoly[] solve(Node node, IntPoly defect, BigInteger known, BigInteger step) {
        IntPoly error = defect.map(coefficient -> coefficient.divide(known).mod(step));
        IntPoly left = reduce(node.children.get(0).product, step);
        IntPoly right = reduce(node.children.get(1).product, step);
        IntPoly forLeft = divide(divide(error, left, step)[1].multiply(reduce(node.rightInverse, step)), left, step)[1];
        IntPoly forRight = divide(error.subtract(forLeft.multiply(right)), left, step)[0];
        return new IntPoly[] {forLeft.multiply(known), forRight.multiply(known)};
    }

    public static IntPoly reduce(IntPoly value, BigInteger modulus) {
        return value.map(coefficient -> coefficient.mod(modulus));
    }

    /** Quotient and remainder by a monic divisor; long divisions go by halves so that they become products. */
    private static IntPoly[] divide(IntPoly dividend, IntPoly divisor, BigInteger modulus) {
        IntPoly quotient = quotient(dividend, divisor, modulus);
        IntPoly product = quotient.multiply(divisor);
        return new IntPoly[] {
            quotient,
            IntPoly.from(
                    divisor.degree(),
                    i -> dividend.get(i).subtract(product.get(i)).mod(modulus))
        };
    }

    public static IntPoly quotient(IntPoly dividend, IntPoly divisor, BigInteger modulus) {
        int length = Math.max(0, dividend.degree() - divisor.degree() + 1);
        int degree = divisor.degree();
        if (Math.min(length, degree) <= 32) {
            BigInteger[] digits = new BigInteger[length];
            for (int i = length - 1; i >= 0; i--) {
                BigInteger digit = dividend.get(i + degree);
                for (int j = 1; j <= degree && i + j < length; j++) {
                    digit = digit.subtract(digits[i + j].multiply(divisor.get(degree - j)));
                }
                digits[i] = digit.mod(modulus);
            }
            return IntPoly.of(digits);
        }
        if (degree >= length) {
            return quotient(dropLow(dividend, degree - length + 1), dropLow(divisor, degree - length + 1), modulus);
        }
        int low = length / 2;
        IntPoly high = quotient(dropLow(dividend, low), divisor, modulus);
        IntPoly product = high.multiply(divisor);
        IntPoly rest = quotient(
                IntPoly.from(degree + low, i -> dividend.get(i).subtract(product.get(i - low))), divisor, modulus);
        return IntPoly.from(length, i -> i < low ? rest.get(i) : high.get(i - low));
    }

    private static IntPoly dropLow(IntPoly value, int count) {
        return IntPoly.from(Math.max(0, value.degree() + 1 - count), i -> value.get(i + count));
    }
}
