package org.surd.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.surd.answer.InputException;

/**
 * A command's options, and the reading of its arguments. Picocli only formats the help: Java cannot archive its
 * classes, and loading them takes as long as all the rest of a short run.
 */
final class Syntax {
    /** An option; one with no label takes no value. */
    record Option(String name, String label, String description, Consumer<String> setter) {}

    private final List<Option> options = new ArrayList<>();
    private String description = "";
    private List<String> examples = List.of();

    void describe(String text, String... commandLines) {
        description = text;
        examples = List.of(commandLines);
    }

    void option(String name, String label, String text, Consumer<String> setter) {
        options.add(new Option(name, label, text, setter));
    }

    void flag(String name, String text, Runnable setter) {
        option(name, "", text, nothing -> setter.run());
    }

    <E extends Enum<E>> void choice(String name, E[] choices, String text, Consumer<E> setter) {
        StringJoiner label = new StringJoiner("|");
        for (E choice : choices) {
            label.add(choice.name().toLowerCase(Locale.ROOT));
        }
        option(
                name,
                label.toString(),
                text,
                given -> setter.accept(Arrays.stream(choices)
                        .filter(choice -> choice.name().equalsIgnoreCase(given))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException(name + " must be one of " + label + ", not '" + given + "'"))));
    }

    String description() {
        return description;
    }

    List<String> examples() {
        return examples;
    }

    List<Option> options() {
        return options;
    }

    /**
     * Sets the options and returns the operands. Only two dashes and a letter begin an option, so values may be
     * negative.
     */
    List<String> parse(String command, List<String> arguments) {
        List<String> operands = new ArrayList<>();
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            if (argument.equals("--")) {
                rest.forEachRemaining(operands::add);
            } else if (isOption(argument)) {
                int equals = argument.indexOf('=');
                Option option = find(command, equals < 0 ? argument : argument.substring(0, equals));
                option.setter.accept(
                        equals < 0 ? value(option, rest) : attached(option, argument.substring(equals + 1)));
            } else {
                operands.add(argument);
            }
        }
        return operands;
    }

    private static boolean isOption(String argument) {
        return argument.length() > 2 && argument.startsWith("--") && Character.isLetter(argument.charAt(2));
    }

    private static String value(Option option, Iterator<String> rest) {
        String value = option.label.isEmpty() ? "" : rest.hasNext() ? rest.next() : null;
        if (value == null || isOption(value)) {
            throw new InputException(option.name + " needs a value: " + option.name + " " + option.label);
        }
        return value;
    }

    private static String attached(Option option, String value) {
        if (option.label.isEmpty()) {
            throw new InputException(option.name + " takes no value");
        }
        return value;
    }

    private Option find(String command, String name) {
        String hint = "see 'surd " + command + " --help'";
        for (Option option : options) {
            if (option.name.equals(name)) {
                return option;
            }
            hint = option.name.regionMatches(0, name, 0, 5) ? "did you mean " + option.name + "?" : hint;
        }
        throw new InputException(command + " has no option " + name + "; " + hint);
    }
}
