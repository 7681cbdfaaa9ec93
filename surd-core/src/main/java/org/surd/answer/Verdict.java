package org.surd.answer;

/** What an answer is worth. */
public enum Verdict {
    /** A theorem: this is the answer. */
    PROVED,
    /** It fits, and chance would give so simple a fit with probability at most one in a million. */
    LIKELY,
    /** A theorem: there is no answer within the bounds that the evidence gives. */
    NONE,
    /** Digits or time ran out. */
    UNDECIDED
}
