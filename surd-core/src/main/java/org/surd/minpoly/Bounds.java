package org.surd.minpoly;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.surd.poly.IntPoly;

/** Upper bounds on the degree and the height; null where there is none. */
public record Bounds(@Nullable Integer degree, @Nullable BigInteger height) {
    public static final Bounds OPEN = new Bounds(null, null);

    public boolean admit(IntPoly polynomial) {
        return (degree == null || polynomial.degree() <= degree)
                && (height == null || polynomial.height().compareTo(height) <= 0);
    }
}
