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
import argand.tutor.types.OtherErrors;
import argand.tutor.types.WrongArguments;
import argand.tutor.types.WrongLambdas;
import argand.tutor.types.WrongOperands;
import argand.tutor.types.WrongTypes;
import argand.tutor.warnings.Warnings;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;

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

    private final Scope scope;
    private final OtherCells otherCells;
    private final GoneNames goneNames;
    private final List<Function<CompileError, List<Advice>>> hints;

    public Tutor(Scope scope, OtherCells otherCells, Function<CompileError, List<Advice>> ofTheCourse) {
        this.otherCells = otherCells;
        this.scope = scope;
        goneNames = new GoneNames(otherCells);
        hints = List.of(
                goneNames::advise,
                ofTheCourse,
                NewerJava::advise,
                WrongMembers::hiddenClass,
                Powers::advise,
                BadStructure::foreign,
                ForeignHabits::percentage,
                ForeignHabits::advise,
                BadStructure::advise,
                Typos::advise,
                WrongLambdas::missingBrackets,
                new UnknownNames(otherCells)::advise,
                WrongMembers::advise,
                WrongOperands::advise,
                WrongArguments::advise,
                WrongTypes::advise,
                MissingValues::name,
                OtherErrors::advise,
                MissingValues::advise);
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
            CompileError slip = new CompileError(whole, "", mark, mark.start(), message, List.of(), true);
            Advice best =
                    best(advice, slip).map(Trial::advice).orElse(advice.get(0).withoutEdits());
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

    private Optional<CompileError> firstError(Analysis analysis) {
        return analysis.errors().stream()
                .filter(slip -> {
                    Piece piece = analysis.pieceAt(slip.point());
                    return !mightBeDeclaredLater(slip, piece) && !mixesOldAndNewClass(slip, piece);
                })
                .findFirst();
    }

    /** Explains the first error in a piece. */
    public Report explain(Piece piece, Refusal refusal) {
        return guarded(() -> {
                    Analysis analysis = new Analysis(scope, List.of(piece));
                    return Optional.of(report(analysis.errors().stream()
                            .filter(error -> !refusal.code.startsWith("jdk.eval"))
                            .findFirst()
                            .orElseGet(() -> slipOf(refusal, piece, analysis))));
                })
                .orElseGet(() -> new Report()
                        .mark(
                                piece.cell(),
                                piece.tokens().get(0).span().to(piece.last().span()))
                        .say("Java cannot compile this.")
                        .quoting("Java says", refusal.message));
    }

    /** What the compiler makes of a whole cell, with all that has been declared so far. */
    public Preview preview(List<Piece> pieces) {
        if (pieces.stream().allMatch(piece -> piece.kind() == Piece.Kind.IMPORT)) {
            return UNSEEN;
        }
        Cell cell = pieces.get(0).cell();
        return guarded(() -> {
                    Analysis analysis = new Analysis(scope, pieces);
                    Optional<CompileError> error = firstError(analysis);
                    List<Report> warnings = Warnings.in(analysis).stream()
                            // A warning would give away the answer to a lesson's puzzle.
                            .filter(advice -> otherCells.lessonCells().stream()
                                    .noneMatch(shipped ->
                                            shipped.isPuzzle() && shipped.text().equals(cell.text())))
                            .map(advice -> Report.of(cell, advice))
                            .toList();
                    return Optional.of(new Preview(
                            error.isEmpty(),
                            error.filter(slip -> slip.is("cant.access")
                                            && slip.reason().is("wrong.version"))
                                    .map(this::report),
                            warnings));
                })
                .orElse(UNSEEN);
    }

    private Report report(CompileError slip) {
        Trial first = advise(slip);
        Report report = new Report()
                .from(first.advice().id())
                .mark(slip.cell(), first.advice().mark())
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
        return report.mended(slip.cell(), isMended ? last.mended() : slip.cell())
                .say(goneNames.otherForm(slip))
                .quoting("Java says", slip.message());
    }

    /** The same for two problems that differ only in their names. */
    private static String kindOf(Advice advice) {
        return advice.problem().replaceAll("`[^`]*`", "");
    }

    private Trial advise(CompileError slip) {
        Iterator<Trial> offers = hints.stream()
                .map(hint -> guarded(() -> best(hint.apply(slip), slip)))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .iterator();
        Trial first = offers.hasNext() ? offers.next() : Trial.of(OtherErrors.lastResort(slip), slip);
        // Many an edit gets the parser further, so one that leaves the line broken gives way to one that mends it.
        if (slip.isSyntax() && first.left().isPresent() && offers.hasNext()) {
            Trial second = offers.next();
            return second.result().compareTo(Trial.Result.MENDS_LINE) >= 0 ? second : first;
        }
        return first;
    }

    private static Optional<Trial> best(List<Advice> offers, CompileError slip) {
        Optional<Trial> best = Optional.empty();
        int trials = 0;
        for (Advice advice : offers) {
            if (!advice.edits().isEmpty() && ++trials > MAX_TRIALS_FOR_A_HINT) {
                continue;
            }
            Trial trial = Trial.of(advice, slip);
            if (trial.result() == Trial.Result.MENDS) {
                return Optional.of(trial);
            } else if (trial.result().compareTo(best.map(Trial::result).orElse(Trial.Result.FAILS)) > 0) {
                best = Optional.of(trial);
            }
        }
        return best;
    }

    private static boolean mightBeDeclaredLater(CompileError slip, Piece piece) {
        if (piece.kind() == Piece.Kind.VARIABLE || !slip.is("cant.resolve", "cant.apply.symbol")) {
            return false;
        }
        Node node = slip.node();
        if (slip.isUnknownName() && piece.isFollowedByDeclarationOf(node.name())) {
            return true;
        }
        boolean inBody = node.outwards()
                .anyMatch(outer -> outer.is(Tree.Kind.BLOCK) && outer.parent().tree() instanceof MethodTree);
        boolean inLearnersOwn = node.receiver()
                .map(receiver -> receiver.typeName().startsWith(Javac.PACKAGE + ".$JShell"))
                .orElseGet(() -> !node.is(Tree.Kind.NEW_CLASS) || isLearners(node.element()));
        return inLearnersOwn && (inBody || (piece.kind() == Piece.Kind.TYPE && slip.isUnknownName() && !isType(slip)));
    }

    private static boolean isType(CompileError slip) {
        return slip.argument(0).equals("class");
    }

    private static boolean isLearners(Optional<Element> element) {
        return element.filter(found -> VisibleNames.classAround(found).startsWith(Javac.PACKAGE))
                .isPresent();
    }

    /** Earlier methods still take the old class here, whereas JShell will compile them again for the new one. */
    private static boolean mixesOldAndNewClass(CompileError slip, Piece piece) {
        return piece.kind() == Piece.Kind.TYPE
                && slip.message()
                        .matches("(?s).*\\$JShell\\$\\w+\\.\\Q" + piece.name().text() + "\\E\\b.*");
    }

    private static CompileError slipOf(Refusal refusal, Piece piece, Analysis analysis) {
        int first = piece.tokens().get(0).start();
        int start = Math.max(first, Math.min(piece.last().end(), piece.span().start() + refusal.span.start()));
        int end = Math.max(start, Math.min(piece.last().end(), piece.span().start() + refusal.span.end()));
        String code = refusal.code.replace("compiler.err.", "");
        return new CompileError(analysis, code, new Span(start, end), start, refusal.message, List.of(), false);
    }
}
