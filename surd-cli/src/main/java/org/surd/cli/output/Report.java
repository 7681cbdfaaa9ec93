package org.surd.cli.output;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.surd.ClosedForm;
import org.surd.Decision;
import org.surd.answer.Answer;
import org.surd.answer.Evidence;
import org.surd.answer.Verdict;

/** What a command has to say about one input, ready to be written as text or as JSON. */
public final class Report {
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Path, String> files = new LinkedHashMap<>();
    private final String verdict;
    private String explanation = "";

    private Report(String verdict) {
        this.verdict = verdict;
        if (!verdict.equals("error")) {
            keys.put("verdict", verdict);
        }
    }

    /** For an exact result, which needs no explanation. */
    public static Report exact() {
        return new Report("proved");
    }

    public static Report undecided(String reason) {
        Report report = new Report("undecided").put("reason", reason);
        report.explanation = reason + ".";
        return report;
    }

    public static Report outOfTime() {
        return undecided("the time limit passed").put("timedOut", true);
    }

    public static Report error(String message, long line) {
        Report report = new Report("error").put("error", message).put("line", line);
        report.explanation = message;
        return report;
    }

    /** To be followed by the answer's own keys, and then by {@link #explain}. */
    public static Report of(Answer<?> answer) {
        return new Report(answer.verdict().name().toLowerCase(Locale.ROOT));
    }

    /** The statement is repeated above the verdict, unless it is empty. */
    public static Report of(Decision decision, String statement) {
        Report report = new Report(decision.truth().name().toLowerCase(Locale.ROOT)).put("reason", decision.reason());
        report.explanation = decision.reason() + ".";
        return statement.isEmpty() ? report : report.say(statement);
    }

    /** A JSON object with these keys and values, in this order. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    public Report put(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    /** Adds a line to the text. */
    public Report say(String line) {
        lines.add(line);
        return this;
    }

    public Report formula(String text, boolean latex) {
        String shown = latex ? ClosedForm.latex(text) : text;
        return latex ? put("latex", shown).say(shown) : say(shown);
    }

    public Report warn(String warning) {
        warnings.add(warning);
        return this;
    }

    /** Asks for a file to be written once the answer is out. */
    public Report file(Path file, String content) {
        files.put(file, content);
        return this;
    }

    /** Adds the evidence. The theorem words a proved verdict, and the advice follows a likely one. */
    public Report explain(Answer<?> answer, String sought, String theorem, String advice) {
        Evidence evidence = answer.evidence();
        evidence.log10Odds().ifPresent(odds -> put("log10Odds", odds));
        evidence.digitsUsed().ifPresent(digits -> put("digitsUsed", digits));
        evidence.excludedDegree().ifPresent(degree -> put("excludedDegree", degree));
        evidence.excludedHeight().ifPresent(height -> put("excludedHeight", height));
        evidence.digitsNeeded().ifPresent(digits -> put("digitsNeeded", digits));
        if (evidence.timedOut()) {
            put("timedOut", true);
        }
        if (!evidence.notes().isEmpty()) {
            put("notes", evidence.notes());
        }
        boolean found = answer.verdict() == Verdict.LIKELY;
        explanation = Wording.of(answer, sought, theorem, advice) + (found ? "" : Wording.sentences(evidence.notes()));
        warnings.addAll(found ? evidence.notes() : List.of());
        return this;
    }

    public int exitCode() {
        return switch (verdict) {
            case "none", "false" -> 1;
            case "error" -> 2;
            case "undecided" -> 3;
            default -> 0;
        };
    }

    public List<String> warnings() {
        return warnings;
    }

    public void writeFiles() {
        files.forEach(OutputFile::write);
    }

    /** The verdict and the first line of the answer. */
    public String headline() {
        return verdict + (lines.isEmpty() ? "" : ": " + lines.get(0));
    }

    public String text() {
        List<String> all = new ArrayList<>(lines);
        if (!explanation.isEmpty()) {
            all.add(verdict + ": " + explanation);
        }
        return String.join("\n", all);
    }

    /** For a row of a batch: its name, verdict, answer and explanation, between tabs. */
    public String line(String name) {
        String remarks = (explanation + Wording.sentences(warnings)).strip();
        // A spreadsheet would run a name that looks like a formula.
        String quoted = name.matches("(?s)\\s*[-=+@\"].*") ? "'" + name : name;
        return Stream.of(quoted, verdict, String.join("; ", lines), remarks)
                .map(cell -> cell.replaceAll("\\R\\s*|\\p{Cntrl}", " "))
                .collect(joining("\t"))
                .stripTrailing();
    }

    public String json() {
        return JsonText.of(keys);
    }

    public String json(String name, double millis) {
        Map<String, Object> row = object("name", name);
        row.putAll(keys);
        row.put("millis", millis);
        return JsonText.of(row);
    }
}
