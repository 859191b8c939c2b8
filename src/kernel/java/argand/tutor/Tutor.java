package argand.tutor;

import static argand.tutor.advice.Failsafe.guarded;

import argand.tutor.advice.Offers;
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
import argand.tutor.syntax.Powers;
import argand.tutor.syntax.Quotations;
import argand.tutor.syntax.StraySymbols;
import argand.tutor.syntax.Typos;
import argand.tutor.types.BrokenRules;
import argand.tutor.types.WrongArguments;
import argand.tutor.types.WrongOperands;
import argand.tutor.types.WrongTypes;
import argand.tutor.warnings.Warnings;
import com.sun.source.tree.Tree.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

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

    private static final List<BiConsumer<Cell, Offers>> PROOFREADERS =
            List.of(StraySymbols::advise, Quotations::advise, Brackets::advise);

    private static final List<BiConsumer<CompileError, Offers>> SYNTAX_HINTS = List.of(
            NewerJava::advise,
            Powers::advise,
            BadStructure::foreign,
            ForeignHabits::advise,
            BadStructure::advise,
            Typos::advise,
            BrokenRules::advise,
            BrokenRules::lastResort);

    private final Scope scope;
    private final OtherCells otherCells;
    private final List<BiConsumer<CompileError, Offers>> hintsOnceParsed;

    public Tutor(Scope scope, OtherCells otherCells, BiConsumer<CompileError, Offers> ofTheCourse) {
        this.otherCells = otherCells;
        this.scope = scope;
        hintsOnceParsed = List.of(
                new GoneNames(otherCells)::advise,
                ofTheCourse,
                NewerJava::advise,
                WrongMembers::hiddenClass,
                Powers::advise,
                ForeignHabits::advise,
                (error, offers) -> UnknownNames.advise(error, otherCells, offers),
                WrongMembers::advise,
                WrongOperands::advise,
                WrongArguments::advise,
                WrongTypes::advise,
                BrokenRules::advise,
                BrokenRules::lastResort);
    }

    /** Finds what spoils a whole cell, so that none of it need run: a stray symbol, or an unclosed quotation or bracket. */
    public Optional<Report> proofread(Cell cell) {
        return guarded(() -> PROOFREADERS.stream()
                .map(hint -> Offers.from(offers -> hint.accept(cell, offers)))
                .filter(offers -> !offers.isEmpty())
                .findFirst()
                .flatMap(offers -> report(cell, offers)));
    }

    private Optional<Report> report(Cell cell, Offers offers) {
        Analysis whole = new Analysis(scope, scope.split(cell));
        Span mark = offers.first().orElseThrow().diagnosis().mark();
        String message = whole.syntaxErrors().isEmpty()
                ? ""
                : whole.syntaxErrors().get(0).message();
        return offers.best(new CompileError(whole, "", mark, mark.start(), message, List.of(), true))
                .map(best -> Report.of(cell, best.advice()).mended(cell, best.mended()))
                .map(report -> report.quoting("Java says", message));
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
        Report bare = new Report().mark(piece.cell(), piece.codeSpan()).say("Java cannot compile this.");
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
                .filter(advice -> !otherCells.isPuzzle(cell))
                .map(advice -> Report.of(cell, advice).mended(cell, advice.appliedTo(cell)))
                .toList();
        return new Preview(
                first.isEmpty(), first.filter(NewerJava::isClassTooNew).map(this::report), warnings);
    }

    private Report report(CompileError error) {
        Trial trial = advise(error);
        Report report = Report.of(error.cell(), trial.advice());
        // A line may hold several mistakes. It is shown mended only if it then has none.
        if (trial.isRight()) {
            report.mended(error.cell(), trial.mended());
        }
        return report.quoting("Java says", error.message());
    }

    private Trial advise(CompileError error) {
        return (error.isSyntax() ? SYNTAX_HINTS : hintsOnceParsed)
                .stream()
                        .flatMap(hint -> best(hint, error).stream())
                        .findFirst()
                        .orElseThrow();
    }

    private static Optional<Trial> best(BiConsumer<CompileError, Offers> hint, CompileError error) {
        return guarded(() -> Offers.from(offers -> hint.accept(error, offers)).best(error));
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
