package org.surd.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.surd.answer.InputException;
import picocli.CommandLine;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import picocli.CommandLine.Model.CommandSpec;

/** Finds the command, runs it, and turns every failure into one message and an exit code. */
final class Cli {
    static final int BAD_INPUT = 2;
    static final int FAULT = 4;

    static final List<String> COMMANDS = List.of("minpoly", "relation", "rational", "identify", "digits", "verify", "factor", "roots", "resultant", "eval", "prove", "express");

    @CommandLine.Command(name = "surd", synopsisSubcommandLabel = "COMMAND", description = "Turns approximate numbers into exact ones, and says what each answer is worth.",
            footer = {"", "Examples:", "  surd minpoly 3.14626436994198", "  surd identify 1.6449340668482264", "  surd relation pi 'atan(1/5)' 'atan(1/239)'", "  surd minpoly --help"},
            exitCodeListHeading = "%nExit codes:%n",
            exitCodeList = {"0:proved, likely or true", "1:none or false", "2:bad usage or bad input", "3:undecided", "4:a fault in surd"})
    private static final class Top {
        @CommandLine.Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
        boolean help;

        @CommandLine.Option(names = {"-V", "--version"}, versionHelp = true, description = "Show the version.")
        boolean version;
    }

    private Cli() {}

    private static Job command(String name) {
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

    /** Every command at once, for the help and the manual. A run builds only its own, to start sooner. */
    static CommandLine tree() {
        CommandLine top = new CommandLine(new Top());
        COMMANDS.forEach(name -> top.addSubcommand(name, command(name)));
        return top;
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
        return failure instanceof InputException ? String.valueOf(failure.getMessage()) : "a fault in surd itself, please report it: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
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
        CommandLine line = new CommandLine(job).setCommandName("surd " + name).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false)
                .setUnmatchedOptionsArePositionalParams(true).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            line.parseArgs(arguments.toArray(new String[0]));
        } catch (CommandLine.ParameterException misuse) {
            throw new InputException(misuse.getMessage() + "; see 'surd " + name + " --help'");
        }
        if (line.isUsageHelpRequested() || (place == 1 && arguments.get(0).equals("help"))) {
            line.usage(streams.out());
            return 0;
        }
        refuseUnknownOptions(job.operands, line.getCommandSpec());
        return job.execute(streams);
    }

    /** A value may begin with a minus sign, so a misspelt option arrives as an operand. */
    private static void refuseUnknownOptions(List<String> operands, CommandSpec command) {
        for (String operand : operands) {
            if (operand.length() > 2 && operand.startsWith("--") && Character.isLetter(operand.charAt(2))) {
                String hint = command.optionsMap().keySet().stream().filter(option -> option.regionMatches(0, operand, 0, 4)).findFirst().map(option -> "did you mean " + option + "?").orElse("see '" + command.name() + " --help'");
                throw new InputException("unknown option " + operand + "; " + hint);
            }
        }
    }

    private static int withoutCommand(List<String> arguments, Streams streams) {
        if (arguments.isEmpty() || List.of("--help", "-h", "help").contains(arguments.get(0))) {
            tree().usage(arguments.isEmpty() ? streams.err() : streams.out());
            return arguments.isEmpty() ? BAD_INPUT : 0;
        }
        throw new InputException("unknown command '" + arguments.get(0) + "'; the commands are " + String.join(", ", COMMANDS));
    }

    private static String version() {
        try (InputStream stream = requireNonNull(Cli.class.getResourceAsStream("version.txt"))) {
            return new String(stream.readAllBytes(), UTF_8).strip();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
