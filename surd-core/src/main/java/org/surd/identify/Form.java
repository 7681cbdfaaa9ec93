package org.surd.identify;

/**
 * A closed form and its cost: its length in bits in a prefix code for its family. Since Σ 2^−cost is at most 1 over all
 * forms, tried or not, 2^cost times the width of the input bounds the chance of so simple a fit.
 */
record Form(String text, double cost) {
    Form plus(double bits) {
        return new Form(text, cost + bits);
    }
}
