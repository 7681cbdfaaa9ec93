package org.surd.engine;

import java.math.BigInteger;

/**
 * A reduced basis from which an engine can start.
 *
 * @param rows each vector's coefficients, and then its residuals times 2^precision
 */
@SuppressWarnings("ArrayRecordComponent")
public record Snapshot(BigInteger[][] rows, int precision, int weight, int caution) {}
