package org.surd.bench;

import java.util.List;
import org.surd.Surd;
import org.surd.Value;

/** Constants and functions to many digits, beside PARI/GP on GMP. Both write the digits as text. */
final class FunctionBench {
    private FunctionBench() {}

    static void run(Selection selection) {
        Table.header("expression", "digits", "surd", "PARI", "surd / PARI");
        for (String expression :
                List.of("pi", "exp(sqrt(2))", "log(sqrt(2)+1)", "atan(sqrt(2))", "gamma(sqrt(2))", "zeta(sqrt(2))")) {
            int digits = expression.startsWith("gamma") || expression.startsWith("zeta") ? 1000 : 10_000;
            Peer pari = !selection.peers()
                    ? Peer.SKIPPED
                    : expression.equals("pi")
                            ? freshPi(digits)
                            : Peer.pari("default(realprecision," + digits + ")", "Str(" + expression + ")", "result");
            double surd = Clock.warm(
                    () -> Surd.eval(Value.parse(expression), digits).toString(),
                    text -> !selection.peers() || pari.output().startsWith(text.substring(0, digits - 5)));
            Table.row("`" + expression + "`", digits, surd, pari.seconds(), surd / pari.seconds());
        }
    }

    /** PARI keeps pi once it has it, so it is asked for a word more each time, around the size that is wanted. */
    private static Peer freshPi(int digits) {
        return Peer.selfTimed(Peer.run(
                "start=getabstime(); for(k=-50, 50, default(realprecision," + digits
                        + "+20*k); result=Str(Pi)); print((getabstime()-start)/101.); print(result)\n",
                Peer.LIMIT_SECONDS,
                "gp",
                "-q",
                "-f"));
    }
}
