package org.surd.arith;

import java.math.BigInteger;

/** New two-dimensional arrays. {@code new double[m][n]} leaves compiled code, which takes a tenth of a small search. */
public final class Grids {
    private Grids() {}

    public static double[][] ofDoubles(int rows, int columns) {
        double[][] grid = new double[rows][];
        for (int i = 0; i < rows; i++) {
            grid[i] = new double[columns];
        }
        return grid;
    }

    public static long[][] ofLongs(int rows, int columns) {
        long[][] grid = new long[rows][];
        for (int i = 0; i < rows; i++) {
            grid[i] = new long[columns];
        }
        return grid;
    }

    public static BigInteger[][] ofIntegers(int rows, int columns) {
        BigInteger[][] grid = new BigInteger[rows][];
        for (int i = 0; i < rows; i++) {
            grid[i] = Integers.zeros(columns);
        }
        return grid;
    }
}
