package org.surd;

/** A known function around an algebraic number α. Each takes its principal branch. */
public enum Form {
    /** The value is asin(α). */
    ASIN,
    /** The value is acos(α). */
    ACOS,
    /** The value is atan(α). */
    ATAN,
    /** The value is log(α). */
    LOG,
    /** The value is exp(α). */
    EXP,
    /** The value is α·π. */
    PI
}
