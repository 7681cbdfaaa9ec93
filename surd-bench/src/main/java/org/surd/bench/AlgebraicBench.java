package org.surd.bench;

import java.util.function.Predicate;
import org.surd.Polynomial;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Verdict;

/** Minimal polynomials of exact expressions, beside SymPy, and PARI's resultants with factoring. */
final class AlgebraicBench {
    private AlgebraicBench() {}

    static void run(Selection selection) {
        Table.header("number", "degree", "surd", "SymPy", "PARI");
        row(
                selection,
                "sqrt(2)+sqrt(3)+sqrt(5)+sqrt(7)+sqrt(11)+sqrt(13)+sqrt(17)",
                128,
                "[x^2-2,x^2-3,x^2-5,x^2-7,x^2-11,x^2-13,x^2-17]");
        row(selection, "3^(1/10)-2^(1/10)", 100, "[x^10-3,x^10-2]");
    }

    private static void row(Selection selection, String expression, int degree, String summands) {
        double surd = Clock.warm(
                () -> Surd.minpoly(Value.parse(expression)),
                answer -> answer.verdict() == Verdict.PROVED
                        && answer.best().orElseThrow().degree() == degree);
        Polynomial answer =
                Surd.minpoly(Value.parse(expression)).best().orElseThrow().polynomial();
        Peer sympy = !selection.peers()
                ? Peer.SKIPPED
                : Peer.selfTimed(Peer.python("""
                import time, sympy
                start = time.time()
                result = sympy.minimal_polynomial(sympy.sympify('%s'), sympy.Symbol('x'))
                print(1000 * (time.time() - start))
                print(result)
                """.formatted(expression), Peer.LIMIT_SECONDS));
        Peer pari = selection.peers()
                ? Peer.pari(
                        "",
                        "fold((p,q)->factor(polresultant(subst(p,x,x-y),subst(q,x,y),y))[1,1]," + summands + ")",
                        "result")
                : Peer.SKIPPED;
        Predicate<String> isRight = output -> Polynomial.parse(output).equals(answer);
        Table.row("`" + expression + "`", degree, surd, sympy.cell(isRight), pari.cell(isRight));
    }
}
