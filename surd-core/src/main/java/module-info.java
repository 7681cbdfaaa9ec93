/** Turns approximate numbers into exact ones. Start at {@link org.surd.Surd}. */
module org.surd {
    requires static org.jspecify;

    exports org.surd;
    exports org.surd.answer;
}
