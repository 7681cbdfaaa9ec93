package org.surd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.surd.answer.InputException;

/** Finds the command, runs it, and turns every failure into one message and an exit code. */
final class Cli {
    static final int BAD_INPUT = 2;
    static final int FAULT = 4;

    static final List<String> COMMANDS = List.of(
            "minpoly",
            "relation",
            "rational",
            "identify",
            "digits",
            "verify",
            "factor",
            "roots",
            "resultant",
            "eval",
            "prove",
            "express");

    private Cli() {}

    static Job command(String name) {
        return switch (name) {
            case "minpoly" -> new MinpolyCommand();
            case "relation" -> new RelationCommand();
            case "rational" -> new RationalCommand();
            case "identify" -> new IdentifyCommand();
            case "digits" -> new DigitsCommand();
            case "verify" -> new VerifyCommand();
            case "factor" -> new FactorCommand();
            case "roots" -> new RootsCommand();
            case "resultant" -> new ResultantCommand();
            case "eval" -> new EvalCommand();
            case "prove" -> new ProveCommand();
            default -> new ExpressCommand();
        };
    }

    static int run(String[] arguments, Streams streams) {
        try {
            return dispatch(new ArrayList<>(List.of(arguments)), streams);
        } catch (RuntimeException | Error failure) {
            streams.out().flush();
            streams.err().println("surd: " + explain(failure));
            return isRefusal(failure) ? BAD_INPUT : FAULT;
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    private static boolean isRefusal(Throwable failure) {
        return failure instanceof InputException || failure instanceof OutOfMemoryError;
    }

    static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "this input needs more memory than Java has; allow more, as with SURD_OPTS=-Xmx8g";
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return failure instanceof InputException
                ? String.valueOf(failure.getMessage())
                : "a fault in surd itself, please report it: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
    }

    private static int dispatch(List<String> arguments, Streams streams) {
        if (arguments.contains("--version") || arguments.equals(List.of("-V"))) {
            streams.out().println("surd " + version());
            return 0;
        }
        int place = 0;
        while (place < arguments.size() && !COMMANDS.contains(arguments.get(place))) {
            place++;
        }
        if (place == arguments.size()) {
            return withoutCommand(arguments, streams);
        }
        String name = arguments.remove(place);
        Job job = command(name);
        if (arguments.contains("--help")
                || arguments.contains("-h")
                || (place == 1 && arguments.get(0).equals("help"))) {
            streams.out().print(Manual.help(name));
            return 0;
        }
        return job.execute(job.syntax.parse(name, arguments), streams);
    }

    private static int withoutCommand(List<String> arguments, Streams streams) {
        if (arguments.isEmpty() || List.of("--help", "-h", "help").contains(arguments.get(0))) {
            (arguments.isEmpty() ? streams.err() : streams.out()).print(Manual.overview());
            return arguments.isEmpty() ? BAD_INPUT : 0;
        }
        throw new InputException(
                "unknown command '" + arguments.get(0) + "'; the commands are " + String.join(", ", COMMANDS));
    }

    private static String version() {
        try (InputStream stream = requireNonNull(Cli.class.getResourceAsStream("version.txt"))) {
            return new String(stream.readAllBytes(), UTF_8).strip();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
