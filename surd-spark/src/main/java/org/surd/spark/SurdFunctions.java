package org.surd.spark;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.surd.AlgebraicNumber;
import org.surd.Options;
import org.surd.Relation;
import org.surd.Surd;
import org.surd.Value;
import org.surd.answer.InputException;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Registers {@code minpoly(value, degree, height)}, {@code relation(values, height)} and {@code identify(value)}. A
 * bound may be NULL. Each returns a struct with the command line's JSON keys; a bad row has only an {@code error}.
 */
public final class SurdFunctions {
    private static final StructType MINPOLY =
            Structs.type("polynomial STRING, coefficients ARRAY<STRING>, degree INT, height STRING, closedForm STRING");
    private static final StructType RELATION = Structs.type("relations ARRAY<ARRAY<STRING>>");
    private static final StructType IDENTIFY = Structs.type("closedForm STRING, alternatives ARRAY<STRING>");

    private SurdFunctions() {}

    /** Registers the functions. A row that takes longer than the limit is undecided. */
    public static void register(SparkSession spark, Duration limitPerRow) {
        Options.defaults().withTimeout(limitPerRow); // refuses a bad limit here, and not in every row
        spark.udf()
                .register(
                        "minpoly",
                        (UDF3<Object, Object, Object, Row>)
                                (value, degree, height) -> minpoly(value, degree, height, limitPerRow),
                        MINPOLY);
        spark.udf()
                .register(
                        "relation",
                        (UDF2<Object, Object, Row>) (values, height) -> relation(values, height, limitPerRow),
                        RELATION);
        spark.udf().register("identify", (UDF1<Object, Row>) value -> identify(value, limitPerRow), IDENTIFY);
    }

    private static Row minpoly(
            @Nullable Object value, @Nullable Object degree, @Nullable Object height, Duration limit) {
        return Structs.row(
                MINPOLY,
                () -> Surd.minpoly(value(value), options(degree, height, limit)),
                found -> List.of(
                        found.toString(),
                        texts(found.coefficients()),
                        found.degree(),
                        found.height().toString(),
                        found.closedForm()));
    }

    private static Row relation(@Nullable Object values, @Nullable Object height, Duration limit) {
        return Structs.row(
                RELATION,
                () -> Surd.relation(values(values), options(null, height, limit)),
                relations -> List.of(relations.stream().map(Relation::texts).toList()));
    }

    private static Row identify(@Nullable Object value, Duration limit) {
        return Structs.row(
                IDENTIFY,
                () -> Surd.identify(value(value), options(null, null, limit)),
                form -> List.of(form.toString(), texts(form.alternatives())));
    }

    private static List<String> texts(List<?> items) {
        return items.stream().map(Object::toString).toList();
    }

    private static Value value(@Nullable Object cell) {
        if (cell == null) {
            throw new InputException("the value is NULL");
        }
        return cell instanceof Double number
                ? Value.from(number)
                : Value.parse(cell instanceof BigDecimal decimal ? decimal.toPlainString() : cell.toString());
    }

    private static List<Value> values(@Nullable Object cell) {
        if (cell instanceof scala.collection.Seq<?> array) {
            return CollectionConverters.asJava(array).stream()
                    .map(SurdFunctions::value)
                    .toList();
        }
        return cell == null ? List.of() : Value.parseList(cell.toString());
    }

    private static Options options(@Nullable Object degree, @Nullable Object height, Duration limit) {
        Options options = Options.defaults().withTimeout(limit);
        options = degree == null
                ? options
                : options.withDegree(whole(degree)
                        .min(BigInteger.valueOf(Integer.MAX_VALUE))
                        .max(ZERO)
                        .intValue());
        return height == null ? options : options.withHeight(whole(height));
    }

    private static BigInteger whole(Object cell) {
        return AlgebraicNumber.parse(cell.toString())
                .fraction()
                .filter(fraction -> fraction.denominator().equals(ONE))
                .orElseThrow(() -> new InputException("a bound must be a whole number, not " + cell))
                .numerator();
    }
}
