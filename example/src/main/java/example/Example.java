package example;

import org.surd.AlgebraicNumber;
import org.surd.MinimalPolynomial;
import org.surd.Options;
import org.surd.Polynomial;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.Answer;

/** A first program on the library. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) {
        Options bounds = Options.defaults().withDegree(4).withHeight(10);
        Answer<MinimalPolynomial> answer = Surd.minpoly(Value.parse("3.14626436994198"), bounds);
        if (answer instanceof Answer.Proved<MinimalPolynomial> proved) {
            System.out.println(
                    proved.value() + " has the root " + proved.value().closedForm());
        }

        AlgebraicNumber cube = AlgebraicNumber.parse("85 + 62*sqrt(7)");
        System.out.println(cube.pow(1, 3).closedForm());

        System.out.println(Surd.factor(Polynomial.parse("x^4 + 4*y^4")));
    }
}
