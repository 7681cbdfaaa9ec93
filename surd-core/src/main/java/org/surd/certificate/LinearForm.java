package org.surd.certificate;

import java.math.BigInteger;
import org.surd.ball.Ball;
import org.surd.ball.ComplexBall;

/** Numbers x_i, each known to lie in a disk, among which integer relations a·x = 0 are sought. */
public sealed interface LinearForm permits Powers, Values {
    int size();

    /** 1 if all the numbers are real, otherwise 2. */
    int parts();

    /** Enclosures of the disks' centres, to about 2^−bits. */
    ComplexBall[] centres(int bits);

    /** Upper bounds on the disks' radii. */
    Ball[] radii();

    /** The numbers are at most about 2^magnitude. */
    int magnitude();

    /** A row for each number: the parts of its centre times 2^bits, to within a few units. */
    default BigInteger[][] scaled(int bits) {
        ComplexBall[] centres = centres(bits);
        BigInteger[][] rows = new BigInteger[size()][];
        for (int i = 0; i < rows.length; i++) {
            BigInteger re = centres[i].re().scaledFloor(bits);
            rows[i] = parts() == 1
                    ? new BigInteger[] {re}
                    : new BigInteger[] {re, centres[i].im().scaledFloor(bits)};
        }
        return rows;
    }
}
