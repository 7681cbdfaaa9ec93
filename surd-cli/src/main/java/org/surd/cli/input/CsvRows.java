package org.surd.cli.input;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surd.answer.InputException;

/** The rows under a CSV header. Each record is parsed by itself, so that a stray quote spoils only its own row. */
final class CsvRows implements Rows {
    private static final int MAX_LINES_IN_A_CELL = 2000;

    private final CsvFactory factory = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
    private final Lines lines;
    private final char separator;
    private final List<String> columns;

    private CsvRows(Lines lines, char separator, String header) {
        this.lines = lines;
        this.separator = separator;
        columns = cells(header).orElse(List.of()).stream().map(Row::column).toList();
    }

    /** The table under a line, if that is a header. */
    static Optional<CsvRows> under(String header, Lines lines) {
        String lower = header.toLowerCase(Locale.ROOT);
        if ((!lower.contains("value") && !lower.contains("degree")) || header.startsWith("# ")) {
            return Optional.empty();
        }
        // In a table of one column, a comma is a decimal comma; so the semicolon is tried first.
        Optional<CsvRows> table = ";\t,|"
                .chars()
                .mapToObj(separator -> new CsvRows(lines, (char) separator, header))
                .filter(rows -> rows.columns.contains("value") || rows.columns.containsAll(List.of("degree", "height")))
                .findFirst();
        table.flatMap(rows -> Row.COLUMNS.stream()
                        .filter(column -> Collections.frequency(rows.columns, column) > 1)
                        .findFirst())
                .ifPresent(column -> {
                    throw new InputException("line " + lines.number() + ": two columns are named '" + column + "'");
                });
        return table;
    }

    private Optional<List<String>> cells(String record) {
        try (CsvParser parser = factory.createParser(record)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(parser.getText());
            }
            return parser.nextToken() == null ? Optional.of(cells) : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    @Override
    public @Nullable Row next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            long number = lines.number();
            if (Lines.isFiller(line) && (line.startsWith("# ") || line.indexOf(separator) < 0)) {
                continue;
            }
            String first = line;
            Optional<List<String>> cells = cells(first).or(() -> continued(first));
            if (cells.isEmpty()) {
                return Row.of(number, new HashMap<>(), "a quote is not closed, or text follows it");
            }
            boolean repeatsHeader =
                    cells.get().stream().map(Row::column).toList().equals(columns);
            if (!repeatsHeader && !cells.get().stream().allMatch(String::isBlank)) {
                return row(number, cells.get());
            }
        }
        return null;
    }

    /** The record whose quoted cell goes on over more lines. If there is none, those lines are put back. */
    private Optional<List<String>> continued(String first) {
        List<String> more = new ArrayList<>();
        long quotes = first.chars().filter(character -> character == '"').count();
        for (long size = 0; quotes % 2 == 1 && more.size() < MAX_LINES_IN_A_CELL && size < TextFile.MAX_CHARACTERS; ) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            more.add(line);
            size += line.length();
            quotes += line.chars().filter(character -> character == '"').count();
        }
        Optional<List<String>> cells = cells(first + "\n" + String.join("\n", more));
        if (cells.isEmpty()) {
            lines.putBack(more);
        }
        return cells;
    }

    private Row row(long number, List<String> cells) {
        Map<String, String> named = new HashMap<>();
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
            named.put(columns.get(i), cells.get(i));
        }
        boolean overflows = cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank());
        return Row.of(
                number,
                named,
                overflows
                        ? "the row has more cells than the header; put quotes around a value with a '" + separator
                                + "' in it"
                        : null);
    }
}
