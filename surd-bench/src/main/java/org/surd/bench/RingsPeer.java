package org.surd.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.io.IOException;
import org.surd.Polynomial;

/** Factors with Rings, warm, in a process of its own, since it cannot be interrupted. */
public final class RingsPeer {
    private RingsPeer() {}

    /** The output is the number of factors. */
    static Peer factor(Polynomial polynomial) {
        return Peer.selfTimed(Peer.run(
                polynomial.toString(),
                Peer.LIMIT_SECONDS,
                "java",
                "-cp",
                System.getProperty("java.class.path"),
                RingsPeer.class.getName(),
                String.join(",", polynomial.variables())));
    }

    public static void main(String[] arguments) throws IOException {
        var parsed = MultivariatePolynomial.parse(
                new String(System.in.readAllBytes(), UTF_8), Rings.Z, arguments[0].split(",", -1));
        int count = PolynomialMethods.Factor(parsed.clone()).size();
        System.out.println(
                1000 * Clock.warm(() -> PolynomialMethods.Factor(parsed.clone()), factors -> factors.size() == count));
        System.out.println(count);
    }
}
