package org.surd.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One JSON object a line. A number is taken as the text that spells it, so that it keeps all its digits. */
final class JsonRows implements Rows {
    private final JsonFactory factory = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(TextFile.MAX_CHARACTERS)
                    .maxStringLength(TextFile.MAX_CHARACTERS)
                    .build())
            .build();
    private final Lines lines;

    JsonRows(Lines lines) {
        this.lines = lines;
    }

    @Override
    public @Nullable Row next() {
        String line = lines.nextContent();
        while (line != null && line.strip().matches("[\\[\\]]")) { // an array with one object a line
            line = lines.nextContent();
        }
        if (line == null) {
            return null;
        }
        Map<String, String> cells = new HashMap<>();
        try (JsonParser parser = factory.createParser(line.stripTrailing().replaceFirst(",$", ""))) {
            return Row.of(lines.number(), cells, read(parser, cells));
        } catch (JsonProcessingException malformed) {
            return Row.of(
                    lines.number(),
                    cells,
                    "the line is not a whole JSON object: "
                            + malformed.getOriginalMessage().replaceFirst(" \\(.*", ""));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Fills in the cells; returns what is wrong, if anything. */
    private static @Nullable String read(JsonParser parser, Map<String, String> cells) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            return "the line is not a JSON object";
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = Row.column(parser.currentName());
            JsonToken token = parser.nextToken();
            if (!Row.COLUMNS.contains(key) || token == JsonToken.VALUE_NULL) {
                parser.skipChildren();
            } else if (cells.put(key, text(parser)) != null) {
                return "the key '" + key + "' occurs twice";
            }
        }
        return parser.nextToken() == null ? null : "there is more than one object on the line";
    }

    private static String text(JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            String text = parser.getText();
            parser.skipChildren();
            return text;
        }
        StringJoiner list = new StringJoiner(", ", "[", "]");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(text(parser));
        }
        return list.toString();
    }
}
