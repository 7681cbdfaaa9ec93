package org.surd.answer;

/** Input that surd refuses: malformed, ambiguous or beyond its limits. The message names the cause. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates a refusal with a message meant for the person who gave the input. */
    public InputException(String message) {
        super(message);
    }
}
