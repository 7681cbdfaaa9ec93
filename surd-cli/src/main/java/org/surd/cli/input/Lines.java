package org.surd.cli.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's numbered lines, with a way to put some back. */
final class Lines {
    private final TextFile file;
    private final Deque<String> returned = new ArrayDeque<>();
    private long number;

    Lines(TextFile file) {
        this.file = file;
    }

    /** The number of the line that was taken last. */
    long number() {
        return number;
    }

    @Nullable
    String next() {
        String line = returned.isEmpty() ? file.next() : returned.pop();
        number += line == null ? 0 : 1;
        return line;
    }

    /** The next line that is neither blank nor a comment. */
    @Nullable
    String nextContent() {
        String line = next();
        while (line != null && isFiller(line)) {
            line = next();
        }
        return line;
    }

    static boolean isFiller(String line) {
        String text = line.replace('\u00a0', ' ').strip();
        return text.isEmpty() || text.startsWith("#") || text.startsWith("//");
    }

    void putBack(List<String> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            returned.push(lines.get(i));
        }
        number -= lines.size();
    }
}
