package org.surd.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surd.ball.Ball;
import org.surd.ball.ComplexBall;
import org.surd.poly.IntPoly;

/** Isolates all roots of a square-free polynomial. */
public final class Roots {
    private Roots() {}

    /** As many disjoint balls as the degree, each with a root: real roots first and ascending, then by real part. */
    public static List<IsolatedRoot> isolate(IntPoly squareFree) {
        List<IsolatedRoot> roots = new ArrayList<>();
        IntPoly rest = squareFree;
        if (squareFree.degree() > 0 && squareFree.get(0).signum() == 0) {
            roots.add(new IsolatedRoot(IntPoly.X, ComplexBall.NIL));
            rest = squareFree.divide(IntPoly.X).orElseThrow();
        }
        if (rest.degree() > 0) {
            roots.addAll(isolateNonZero(rest));
        }
        roots.sort(Comparator.comparing(
                IsolatedRoot::ball, order(roots.stream().map(IsolatedRoot::ball).toList())));
        return roots;
    }

    /** The order of {@link #isolate} for some disjoint balls. Real parts that overlap count as equal. */
    public static Comparator<ComplexBall> order(List<ComplexBall> balls) {
        List<ComplexBall> byReal = new ArrayList<>(balls);
        byReal.sort((left, right) -> compareCentres(left.re(), right.re()));
        Map<ComplexBall, Integer> columns = new HashMap<>();
        for (int i = 0, column = 0; i < byReal.size(); i++) {
            column += i > 0
                            && byReal.get(i - 1)
                                    .re()
                                    .definitelyBelow(byReal.get(i).re())
                    ? 1
                    : 0;
            columns.put(byReal.get(i), column);
        }
        return Comparator.comparing((ComplexBall ball) -> !ball.isReal())
                .thenComparing(ball -> columns.getOrDefault(ball, 0))
                .thenComparing(ComplexBall::im, Roots::compareCentres)
                .thenComparing(ComplexBall::re, Roots::compareCentres);
    }

    private static int compareCentres(Ball left, Ball right) {
        return left.centre().definitelyBelow(right.centre())
                ? -1
                : right.centre().definitelyBelow(left.centre()) ? 1 : 0;
    }

    private static List<IsolatedRoot> isolateNonZero(IntPoly polynomial) {
        ComplexBall[] points = Aberth.start(polynomial);
        @Nullable IsolatedRoot[] roots = new IsolatedRoot[points.length];
        for (int precision = 96; ; precision *= 2) {
            BitSet open = certify(polynomial, points, roots, precision);
            for (int round = 0; round < precision && !open.isEmpty(); round++) {
                for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
                    open.set(i, Aberth.step(polynomial, points, i, precision));
                }
            }
            if (certify(polynomial, points, roots, precision).isEmpty()) {
                return Arrays.stream(roots).map(Objects::requireNonNull).toList();
            }
        }
    }

    /** Fills in the roots that can be proved and are apart from those before; returns the indices still open. */
    private static BitSet certify(
            IntPoly polynomial, ComplexBall[] points, @Nullable IsolatedRoot[] roots, int precision) {
        BitSet open = new BitSet();
        for (int i = 0; i < points.length; i++) {
            if (roots[i] == null) {
                roots[i] = IsolatedRoot.near(polynomial, points[i], precision)
                        .filter(root -> Arrays.stream(roots)
                                .noneMatch(
                                        other -> other != null && other.ball().overlaps(root.ball())))
                        .orElse(null);
                open.set(i, roots[i] == null);
            }
        }
        return open;
    }
}
