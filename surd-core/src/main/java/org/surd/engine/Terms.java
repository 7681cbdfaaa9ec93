package org.surd.engine;

import java.math.BigInteger;

/** The numbers among which a relation is sought. */
public interface Terms {
    int size();

    /** A row for each number: its one or two real coordinates times 2^bits, to within a few units. */
    BigInteger[][] scaled(int bits);
}
