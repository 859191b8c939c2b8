package argand.tutor;

import static argand.tutor.advice.Failsafe.guarded;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Report;
import argand.tutor.advice.Trial;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Javac;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.Scope;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.names.GoneNames;
import argand.tutor.names.NewerJava;
import argand.tutor.names.UnknownNames;
import argand.tutor.names.WrongMembers;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.syntax.BadStructure;
import argand.tutor.syntax.Brackets;
import argand.tutor.syntax.ForeignHabits;
import argand.tutor.syntax.MissingValues;
import argand.tutor.syntax.Powers;
import argand.tutor.syntax.Quotations;
import argand.tutor.syntax.StraySymbols;
import argand.tutor.syntax.Typos;
import argand.tutor.types.BrokenRules;
import argand.tutor.types.WrongArguments;
import argand.tutor.types.WrongDeclarations;
import argand.tutor.types.WrongLambdas;
import argand.tutor.types.WrongOperands;
import argand.tutor.types.WrongTypes;
import argand.tutor.warnings.Warnings;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Explains why a cell does not compile. Each hint looks at the first error and offers advice, likeliest first. The advice
 * that is shown is the first whose repair the compiler accepts.
 */
public final class Tutor {
    /** What JShell said when it refused a piece. Its span counts from the start of the piece. */
    public record Refusal(String code, Span span, String message) {}

    /**
     * A cell before it runs.
     *
     * @param unreadable a use of a newer Java's class, which JShell's compiler reports once and then leaves out in silence
     * @param warnings about code that compiles, but is unlikely to do what was meant
     */
    public record Preview(boolean isKnownToCompile, Optional<Report> unreadable, List<Report> warnings) {}

    private static final Preview UNSEEN = new Preview(false, Optional.empty(), List.of());

    /** Each trial is a compilation, and the learner is waiting. */
    private static final int MAX_TRIALS_FOR_A_HINT = 48;

    private static final int MAX_REPAIRS_IN_A_LINE = 4;

    private static final List<Function<CompileError, List<Advice>>> SYNTAX_HINTS = List.of(
            NewerJava::advise,
            Powers::advise,
            BadStructure::foreign,
            ForeignHabits::advise,
            BadStructure::advise,
            Typos::advise,
            MissingValues::name,
            WrongDeclarations::advise,
            BrokenRules::advise,
            MissingValues::advise);

    private final Scope scope;
    private final OtherCells otherCells;
    private final GoneNames goneNames;
    private final List<Function<CompileError, List<Advice>>> hintsOnceParsed;

    public Tutor(Scope scope, OtherCells otherCells, Function<CompileError, List<Advice>> ofTheCourse) {
        this.otherCells = otherCells;
        this.scope = scope;
        goneNames = new GoneNames(otherCells);
        hintsOnceParsed = List.of(
                goneNames::advise,
                ofTheCourse,
                NewerJava::advise,
                WrongMembers::hiddenClass,
                Powers::advise,
                ForeignHabits::advise,
                WrongLambdas::missingBrackets,
                error -> UnknownNames.advise(error, otherCells),
                WrongMembers::advise,
                WrongOperands::advise,
                WrongArguments::advise,
                WrongTypes::advise,
                WrongDeclarations::advise,
                BrokenRules::advise);
    }

    /** Finds what spoils a whole cell, so that none of it need run: a stray symbol, or an unclosed quotation or bracket. */
    public Optional<Report> proofread(Cell cell) {
        return guarded(() -> {
            List<Advice> advice = StraySymbols.advise(cell);
            advice = advice.isEmpty() ? Quotations.advise(cell) : advice;
            advice = advice.isEmpty() ? Brackets.advise(cell) : advice;
            if (advice.isEmpty()) {
                return Optional.empty();
            }
            Analysis whole = new Analysis(scope, scope.split(cell));
            Span mark = advice.get(0).mark();
            String message = whole.syntaxErrors().stream()
                    .map(CompileError::message)
                    .findFirst()
                    .orElse("");
            CompileError error = new CompileError(whole, "", mark, mark.start(), message, List.of(), true);
            Advice best =
                    best(advice, error).map(Trial::advice).orElse(advice.get(0).withoutEdits());
            return Optional.of(Report.of(cell, best).quoting("Java says", message));
        });
    }

    /**
     * Finds an error in a declaration before JShell does, since JShell would first throw away the old one of that name. A
     * name that a later cell might yet declare is no error inside a method.
     */
    public Optional<Report> vet(Piece piece) {
        return guarded(() -> firstError(new Analysis(scope, List.of(piece))).map(this::report));
    }

    private static Optional<CompileError> firstError(Analysis analysis) {
        return analysis.errors().stream()
                .filter(error -> !mightBeDeclaredLater(error) && !mixesOldAndNewClass(error))
                .findFirst();
    }

    /** Explains the first error in a piece. */
    public Report explain(Piece piece, Refusal refusal) {
        Span whole = piece.tokens().get(0).span().to(piece.last().span());
        Report bare = new Report().mark(piece.cell(), whole).say("Java cannot compile this.");
        return guarded(() -> Optional.of(report(errorFor(refusal, piece))))
                .orElseGet(() -> bare.quoting("Java says", refusal.message));
    }

    /** What the compiler makes of a whole cell, with all that has been declared so far. */
    public Preview preview(List<Piece> pieces) {
        if (pieces.stream().allMatch(piece -> piece.kind() == Piece.Kind.IMPORT)) {
            return UNSEEN;
        }
        return guarded(() -> Optional.of(preview(new Analysis(scope, pieces)))).orElse(UNSEEN);
    }

    private Preview preview(Analysis analysis) {
        Cell cell = analysis.cell();
        Optional<CompileError> first = firstError(analysis);
        List<Report> warnings = Warnings.in(analysis).stream()
                // A warning would give away the answer to a lesson's puzzle.
                .filter(advice -> otherCells.lessonCells().stream()
                        .noneMatch(
                                shipped -> shipped.isPuzzle() && shipped.text().equals(cell.text())))
                .map(advice -> Report.of(cell, advice))
                .toList();
        return new Preview(
                first.isEmpty(), first.filter(NewerJava::isClassTooNew).map(this::report), warnings);
    }

    private Report report(CompileError error) {
        Trial first = advise(error);
        Report report = new Report()
                .from(first.advice().id())
                .mark(error.cell(), first.advice().mark())
                .say(first.advice().problem());
        // A line may hold several mistakes. It is shown mended only if it then has none.
        List<Trial> repairs = new ArrayList<>(List.of(first));
        Trial last = first;
        while (last.left().isPresent() && repairs.size() < MAX_REPAIRS_IN_A_LINE) {
            last = advise(last.left().get());
            repairs.add(last);
        }
        boolean isMended = last.result() != Trial.Result.UNTRIED && last.left().isEmpty();
        Set<String> sentences = new LinkedHashSet<>(List.of(first.advice().repair()));
        Set<String> kinds = new HashSet<>(Set.of(kindOf(first.advice())));
        for (Trial later : isMended ? repairs.subList(1, repairs.size()) : List.<Trial>of()) {
            report.from(later.advice().id());
            sentences.add((kinds.add(kindOf(later.advice()))
                            ? "Also: " + later.advice().problem() + " "
                            : "")
                    + later.advice().repair());
        }
        sentences.forEach(report::say);
        return report.mended(error.cell(), isMended ? last.mended() : error.cell())
                .say(goneNames.otherForm(error))
                .quoting("Java says", error.message());
    }

    /** The same for two problems that differ only in their names. */
    private static String kindOf(Advice advice) {
        return advice.problem().replaceAll("`[^`]*`", "");
    }

    private Trial advise(CompileError error) {
        Iterator<Trial> offers = (error.isSyntax() ? SYNTAX_HINTS : hintsOnceParsed)
                .stream()
                        .flatMap(hint -> guarded(() -> best(hint.apply(error), error)).stream())
                        .iterator();
        Trial first = offers.hasNext() ? offers.next() : Trial.of(BrokenRules.lastResort(error), error);
        // Many an edit gets the parser further, so one that leaves the line broken gives way to one that mends it.
        if (error.isSyntax() && first.left().isPresent() && offers.hasNext()) {
            Trial second = offers.next();
            return second.result().compareTo(Trial.Result.MENDS_LINE) >= 0 ? second : first;
        }
        return first;
    }

    private static Optional<Trial> best(List<Advice> offers, CompileError error) {
        Optional<Trial> best = Optional.empty();
        int trials = 0;
        for (Advice advice : offers) {
            if (!advice.edits().isEmpty() && ++trials > MAX_TRIALS_FOR_A_HINT) {
                continue;
            }
            Trial trial = Trial.of(advice, error);
            if (trial.result() == Trial.Result.MENDS) {
                return Optional.of(trial);
            } else if (trial.result().compareTo(best.map(Trial::result).orElse(Trial.Result.FAILS)) > 0) {
                best = Optional.of(trial);
            }
        }
        return best;
    }

    private static boolean mightBeDeclaredLater(CompileError error) {
        Piece piece = error.piece();
        if (piece.kind() == Piece.Kind.VARIABLE || !error.is("cant.resolve", "cant.apply.symbol")) {
            return false;
        }
        Node node = error.node();
        if (error.isUnknownName() && piece.isFollowedByDeclarationOf(node.name())) {
            return true;
        }
        boolean inBody = node.outwards()
                .anyMatch(outer -> outer.is(Kind.BLOCK) && outer.parent().is(Kind.METHOD));
        boolean inField = piece.kind() == Piece.Kind.TYPE
                && error.isUnknownName()
                && !error.argument(0).equals("class");
        boolean inLearnersOwn = node.receiver()
                .map(receiver -> receiver.typeName().startsWith(Javac.PACKAGE + ".$JShell"))
                .orElseGet(() -> !node.is(Kind.NEW_CLASS)
                        || node.element().filter(VisibleNames::isLearners).isPresent());
        return inLearnersOwn && (inBody || inField);
    }

    /** Earlier methods still take the old class here, whereas JShell will compile them again for the new one. */
    private static boolean mixesOldAndNewClass(CompileError error) {
        String oldClass = "(?s).*\\$JShell\\$\\w+\\.\\Q" + error.piece().name().text() + "\\E\\b.*";
        return error.piece().kind() == Piece.Kind.TYPE && error.message().matches(oldClass);
    }

    /** The compiler's own first error, unless it has none or the refusal is by a rule of JShell's. */
    private CompileError errorFor(Refusal refusal, Piece piece) {
        Analysis analysis = new Analysis(scope, List.of(piece));
        if (!refusal.code.startsWith("jdk.eval") && !analysis.errors().isEmpty()) {
            return analysis.errors().get(0);
        }
        int first = piece.tokens().get(0).start();
        int start = Math.max(first, Math.min(piece.last().end(), piece.span().start() + refusal.span.start()));
        int end = Math.max(start, Math.min(piece.last().end(), piece.span().start() + refusal.span.end()));
        String code = refusal.code.replace("compiler.err.", "");
        return new CompileError(analysis, code, new Span(start, end), start, refusal.message, List.of(), false);
    }
}
