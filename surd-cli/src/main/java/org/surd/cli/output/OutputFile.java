package org.surd.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.surd.answer.InputException;

/** Writes the files that options ask for, without ever leaving half of one or replacing an input. */
public final class OutputFile {
    private OutputFile() {}

    /** Refuses, before any work is done, files that cannot be written or that are also something else. */
    public static void checkAll(List<Path> outputs, List<String> operands) {
        List<Path> taken = new ArrayList<>();
        for (String operand : outputs.isEmpty() ? List.<String>of() : operands) {
            if (operand.startsWith("@")) {
                taken.add(real(Path.of(operand.substring(1))));
            }
        }
        for (Path output : outputs) {
            Path file = real(output);
            Path directory = file.getParent();
            if (taken.contains(file)) {
                throw new InputException(output + " is named twice, and one use would overwrite the other");
            }
            if (Files.isDirectory(file)
                    || directory == null
                    || !Files.isDirectory(directory)
                    || !Files.isWritable(Files.exists(file) ? file : directory)) {
                throw new InputException("cannot write " + output + ": "
                        + (Files.isDirectory(file) ? "it is a directory" : "its directory is missing or read-only"));
            }
            taken.add(file);
        }
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    static void write(Path output, String content) {
        Path file = real(output);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                Files.writeString(file, content);
            } else {
                Path draft = file.resolveSibling(file.getFileName() + ".surd-draft");
                Files.move(Files.writeString(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException fault) {
            throw new InputException("cannot write " + output + ": " + fault.getMessage());
        }
    }
}
