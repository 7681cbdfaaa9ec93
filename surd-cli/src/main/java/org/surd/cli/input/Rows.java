package org.surd.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surd.answer.InputException;

/** The rows of a file. Its content, not its name, shows whether it is plain text, CSV or JSON Lines. */
public interface Rows {
    /** A header must come within this many lines. */
    int HEADER_LINES = 100;

    /** The next row, or null at the end. */
    @Nullable
    Row next();

    static Rows of(TextFile file) {
        Lines lines = new Lines(file);
        List<String> seen = new ArrayList<>();
        for (String line = lines.next(); line != null; line = seen.size() < HEADER_LINES ? lines.next() : null) {
            seen.add(line);
            if (line.stripLeading().matches("(?s)\\{\\s*\".*")) {
                lines.putBack(seen);
                return new JsonRows(lines);
            }
            Optional<CsvRows> table = CsvRows.under(line, lines);
            if (table.isPresent()) {
                return table.get();
            }
            if (file.isStandardInput() && line.matches("[-+\\d.eE]+")) {
                break; // a producer may be waiting for the answer before it writes more
            }
        }
        lines.putBack(seen);
        Optional<String> first =
                seen.stream().filter(line -> !Lines.isFiller(line)).findFirst();
        if (file.name().matches("(?i).*\\.[ct]sv")
                && first.filter(line -> line.matches("[^(\\[]*\\p{L}{3}[^(\\[]*") && line.matches(".*[,;\t].*"))
                        .isPresent()) {
            throw new InputException(file.name() + " has no column named 'value'; its first line is: " + first.get());
        }
        return () -> {
            String line = lines.nextContent();
            return line == null ? null : new Row(lines.number(), Long.toString(lines.number()), line, null, null, null);
        };
    }
}
