package org.surd.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import static java.util.stream.Collectors.joining;

import picocli.AutoComplete;

/** Writes the man page and the completion script from the commands' own help. The build runs it. */
public final class Manual {
    private Manual() {}

    /** The argument is the directory to write into. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createDirectories(Path.of(arguments[0]));
        CommandLine tree = Cli.tree();
        Files.writeString(directory.resolve("surd.bash"), AutoComplete.bash("surd", tree));
        StringBuilder page = new StringBuilder(".TH SURD 1\n.SH NAME\nsurd \\- turn approximate numbers into exact ones\n.SH SYNOPSIS\n").append(help(tree)).append(".SH COMMANDS\n");
        tree.getSubcommands().forEach((name, command) -> page.append(".SS ").append(name).append('\n').append(help(command)));
        Files.writeString(directory.resolve("surd.1"), page.append(".SH ENVIRONMENT\n.TP\n.B JAVA_HOME\nThe Java to run on, version 17 or later.\n.TP\n.B SURD_OPTS\nOptions for Java, such as \\-Xmx8g.\n"));
    }

    private static String help(CommandLine command) {
        String text = command.setUsageHelpWidth(72).getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
        return text.lines().map(line -> "\\&" + line + "\n").collect(joining("", ".nf\n", ".fi\n"));
    }
}
