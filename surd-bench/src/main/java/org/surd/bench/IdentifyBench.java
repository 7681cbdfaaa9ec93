package org.surd.bench;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.surd.ClosedForm;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Answer;
import org.surd.answer.Verdict;

/** Known constants at 16, 30 and 50 digits, beside mpmath's identify and SymPy's nsimplify. */
final class IdentifyBench {
    /** An answer is right if it agrees with the constant to this many digits. */
    private static final int CHECKED_DIGITS = 90;

    /** mpmath's work doubles with each constant, so both peers get just those that occur in the answer. */
    private static final String PEERS = """
            import re, signal, mpmath, sympy
            def late(*_): raise TimeoutError
            signal.signal(signal.SIGALRM, late)
            def exact(text): return sympy.sympify(text, locals={'e': sympy.E, 'euler': sympy.EulerGamma, 'catalan': sympy.Catalan, 'phi': sympy.GoldenRatio}, rational=True)
            def by_mpmath(digits, constants): return mpmath.identify(mpmath.mpf(digits), {'(' + c + ')': mpmath.mpf(str(exact(c).n(80))) for c in constants})
            def by_sympy(digits, constants):
                form = sympy.nsimplify(sympy.Float(digits, places), [exact(c) for c in constants], tolerance=10.0 ** (2 - places), rational=False)
                return None if form.has(sympy.Float) or (form.is_Rational and form.q > 10 ** (places // 2)) else form
            for method in by_mpmath, by_sympy:
                score = [0, 0, 0]
                for formula, digits, truth in rows:
                    mpmath.mp.dps = places
                    signal.setitimer(signal.ITIMER_REAL, 1)
                    try:
                        form = method(digits, sorted(set(re.findall(r'(?:(?:log|zeta|gamma)\\([\\w/]+\\)|sqrt\\(\\d+\\)|\\b(?:pi|e|euler|catalan)\\b)(?:\\^\\d)?', formula))))
                        outcome = 2 if form is None else 0 if abs(exact(str(form)).n(110) / sympy.Float(truth, 110) - 1) < 1e-85 else 1
                    except Exception:
                        outcome = 2
                    signal.setitimer(signal.ITIMER_REAL, 0)
                    score[outcome] += 1
                print(*score, sep=' / ')
            """;

    private IdentifyBench() {}

    static void run(Selection selection) {
        List<String> formulas = Case.lines("constants.txt").stream()
                .map(line -> line.substring(0, line.indexOf('|')).strip())
                .toList();
        Table.header("digits", "surd: right / wrong / missed", "mpmath", "SymPy", "surd's seconds for a miss");
        for (int digits : IntStream.of(16, 30, 50)
                .filter(digits -> selection.has(Integer.toString(digits)))
                .toArray()) {
            int[] score = new int[3];
            for (String formula : formulas) {
                Answer<ClosedForm> answer = Surd.identify(Value.parse(digits(formula, digits)));
                int outcome = answer.verdict() != Verdict.LIKELY
                        ? 2
                        : digits(answer.best().orElseThrow().toString(), CHECKED_DIGITS)
                                        .equals(digits(formula, CHECKED_DIGITS))
                                ? 0
                                : 1;
                score[outcome]++;
                if (!selection.peers()) {
                    System.err.println(List.of("right ", "WRONG ", "missed ").get(outcome) + formula + "  ->  "
                            + answer.best().map(ClosedForm::toString).orElse(""));
                }
            }
            String rows = formulas.stream()
                    .map(formula ->
                            "('" + formula + "','" + digits(formula, digits) + "','" + digits(formula, 110) + "')")
                    .collect(joining(",", "rows = [", "]\n"));
            List<String> peers = selection.peers()
                    ? Peer.python("places = " + digits + "\n" + rows + PEERS, 3 * formulas.size())
                            .output()
                            .lines()
                            .toList()
                    : List.of("", "");
            double miss = Clock.warm(
                    () -> Surd.identify(Value.parse(digits("sin(sin(1)) + zeta(9)", digits))),
                    answer -> answer.verdict() == Verdict.UNDECIDED);
            Table.row(digits, score[0] + " / " + score[1] + " / " + score[2], peers.get(0), peers.get(1), miss);
        }
    }

    private static String digits(String formula, int count) {
        return Surd.eval(Value.parse(formula), count).toString();
    }
}
