package org.surd.cli.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Writes maps, lists and scalars as JSON on one line. An unbounded integer becomes a string. */
final class JsonText {
    private JsonText() {}

    static String of(Object value) {
        StringBuilder text = new StringBuilder();
        write(value, text);
        return text.toString();
    }

    private static void write(Object value, StringBuilder text) {
        String separator = "";
        if (value instanceof Map<?, ?> object) {
            text.append('{');
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                write(entry.getKey(), text.append(separator));
                write(entry.getValue(), text.append(':'));
                separator = ",";
            }
            text.append('}');
        } else if (value instanceof List<?> list) {
            text.append('[');
            for (Object item : list) {
                write(item, text.append(separator));
                separator = ",";
            }
            text.append(']');
        } else if (value instanceof String || value instanceof BigInteger) {
            JsonStringEncoder.getInstance().quoteAsString(value.toString(), text.append('"'));
            text.append('"');
        } else {
            text.append(value);
        }
    }
}
