package org.surd.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.surd.answer.InputException;

/** The lines of a file in UTF-8, UTF-16 or Windows-1252, with any line end. It never holds more than a line. */
public final class TextFile implements AutoCloseable {
    /** Room for ten million digits, however they are grouped. */
    static final int MAX_CHARACTERS = 32_000_000;

    private static final String TOO_LONG =
            "more than 32,000,000 characters; the limit for a value is 10,000,000 digits";

    private final String name;
    private final Reader reader;
    /** Unless the file is in UTF-16, it is read as bytes, and each line is decoded by itself. */
    private final boolean bytes;

    private final char[] buffer = new char[1 << 14];
    private int position;
    private int end;
    private boolean afterReturn;

    private TextFile(String name, InputStream stream) throws IOException {
        this.name = name;
        stream.mark(2);
        int first = stream.read();
        int second = stream.read();
        stream.reset();
        if ((first == 'P' && second == 'K' && name.matches("(?i).*\\.(xlsx|ods|zip|docx)"))
                || (first == 0x1f && second == 0x8b)
                || (first == 0xd0 && second == 0xcf)) {
            throw notText();
        }
        boolean big = (first == 0xfe && second == 0xff) || first == 0;
        bytes = !big && !(first == 0xff && second == 0xfe) && second != 0;
        reader = new InputStreamReader(
                stream,
                bytes ? StandardCharsets.ISO_8859_1 : big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Opens a file, or standard input for "-". */
    public static TextFile open(String file, InputStream standardInput) {
        try {
            return file.equals("-")
                    ? new TextFile("standard input", new BufferedInputStream(standardInput))
                    : new TextFile(file, new BufferedInputStream(new FileInputStream(file)));
        } catch (IOException fault) {
            throw new InputException("cannot read "
                    + (String.valueOf(fault.getMessage()).startsWith(file) ? "" : file + ": ") + fault.getMessage());
        }
    }

    /** The whole of a file, with plain line ends. */
    public static String readAll(String file, InputStream standardInput) {
        try (TextFile lines = open(file, standardInput)) {
            StringBuilder text = new StringBuilder();
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (text.length() + line.length() >= MAX_CHARACTERS) {
                    throw new InputException(lines.name + " has " + TOO_LONG);
                }
                text.append(line).append('\n');
            }
            return text.toString();
        }
    }

    public String name() {
        return name;
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() {
        StringBuilder line = new StringBuilder();
        while (position < end || fill()) {
            position += afterReturn && buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                if (buffer[position++] == 0) {
                    throw notText();
                }
            }
            if (line.length() + position - start > MAX_CHARACTERS) {
                throw new InputException(name + " has a line of " + TOO_LONG);
            }
            line.append(buffer, start, position - start);
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return decode(line.toString());
            }
        }
        return line.isEmpty() ? null : decode(line.toString());
    }

    private InputException notText() {
        return new InputException(name + " is not text in UTF-8, UTF-16 or Windows-1252; save it as plain text or CSV");
    }

    private boolean fill() {
        try {
            position = 0;
            end = reader.read(buffer);
            return end > 0;
        } catch (IOException fault) {
            throw new InputException("cannot read " + name + ": " + fault.getMessage());
        }
    }

    private String decode(String raw) {
        String text = raw;
        if (bytes && !isAscii(raw)) {
            byte[] encoded = raw.getBytes(StandardCharsets.ISO_8859_1);
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(encoded)).toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(encoded, Charset.forName("windows-1252"));
            }
        }
        return text.replace("\ufeff", "").replace("\u001a", ""); // byte order marks, and the end mark of DOS
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Standard input stays open: closing it would wait for a reader that is blocked on it. */
    @Override
    public void close() {
        try {
            if (!isStandardInput()) {
                reader.close();
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    boolean isStandardInput() {
        return name.equals("standard input");
    }
}
