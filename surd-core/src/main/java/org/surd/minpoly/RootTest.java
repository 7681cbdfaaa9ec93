package org.surd.minpoly;

import org.surd.ball.Box;
import org.surd.poly.IntPoly;
import org.surd.roots.RootInBox;

/** Decides whether an irreducible polynomial has a root that the input allows, at one level of its reading. */
public interface RootTest {
    RootTest PLAIN = (irreducible, box, level) -> RootInBox.test(irreducible, box);

    /** YES must imply that there is a root in the box. */
    RootInBox test(IntPoly irreducible, Box box, int level);
}
