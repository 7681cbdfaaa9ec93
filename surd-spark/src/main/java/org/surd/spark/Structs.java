package org.surd.spark;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.surd.answer.Answer;
import org.surd.answer.Evidence;
import org.surd.answer.InputException;

/** Turns an answer into a struct: the verdict, the answer's own fields, the evidence, and last the error. */
final class Structs {
    private static final String EVIDENCE =
            "log10Odds DOUBLE, digitsUsed INT, excludedDegree INT, excludedHeight STRING, digitsNeeded INT, timedOut BOOLEAN, notes ARRAY<STRING>";

    private Structs() {}

    static StructType type(String ownFields) {
        return StructType.fromDDL("verdict STRING, " + ownFields + ", " + EVIDENCE + ", error STRING");
    }

    /** Bad input becomes a value. An interruption does not, since that is how Spark stops a task. */
    static <T> Row row(StructType type, Supplier<Answer<T>> job, Function<T, List<Object>> ownFields) {
        @Nullable Object[] cells = new Object[type.size()];
        try {
            Answer<T> answer = job.get();
            List<Object> own = answer.best().map(ownFields).orElse(List.of());
            Evidence evidence = answer.evidence();
            cells[0] = answer.verdict().name().toLowerCase(Locale.ROOT);
            System.arraycopy(own.toArray(), 0, cells, 1, own.size());
            evidence.log10Odds().ifPresent(odds -> cells[type.fieldIndex("log10Odds")] = odds);
            evidence.digitsUsed().ifPresent(digits -> cells[type.fieldIndex("digitsUsed")] = digits);
            evidence.excludedDegree().ifPresent(degree -> cells[type.fieldIndex("excludedDegree")] = degree);
            evidence.excludedHeight().ifPresent(height -> cells[type.fieldIndex("excludedHeight")] = height.toString());
            evidence.digitsNeeded().ifPresent(digits -> cells[type.fieldIndex("digitsNeeded")] = digits);
            cells[type.fieldIndex("timedOut")] = evidence.timedOut();
            cells[type.fieldIndex("notes")] = evidence.notes();
        } catch (InputException refusal) {
            cells[type.fieldIndex("error")] = refusal.getMessage();
        }
        return RowFactory.create(cells);
    }
}
