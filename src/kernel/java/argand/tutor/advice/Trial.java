package argand.tutor.advice;

import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import java.util.List;
import java.util.function.Function;

/**
 * A repair, tried on the compiler.
 *
 * @param isRight whether its edits leave no error on the lines in question
 */
public record Trial(Advice advice, Cell mended, Result result, boolean isRight) {
    /** From worst to best. */
    public enum Result {
        FAILS,
        /** The advice is given without edits. */
        WORDS,
        /** The error stays, but the hint is sure. */
        INSISTED,
        /** The error is gone, but another follows on the line, or hides the types. */
        HELPS,
        /** The line is right, but a later one is not. */
        MENDS_LINE,
        MENDS
    }

    static Trial inWords(Advice advice, CompileError error) {
        return new Trial(advice, error.cell(), advice.standsInWords() ? Result.WORDS : Result.FAILS, false);
    }

    static Trial of(Advice advice, CompileError error) {
        Cell mended = advice.appliedTo(error.cell());
        List<Advice.Edit> edits = advice.edits;
        Span edited = edits.get(0).span().to(edits.get(edits.size() - 1).span());
        int from =
                Math.min(edited.start(), error.analysis().pieces().get(0).span().start());
        int upTo = mended.lineAt(Math.min(mended.text().length(), advice.moved(Math.max(edited.end(), error.point()))))
                .end();
        List<Piece> pieces = error.analysis().scope().split(mended).stream()
                .filter(piece ->
                        piece.span().end() > from && piece.tokens().get(0).start() <= upTo)
                .toList();
        if (pieces.isEmpty()) {
            return new Trial(advice, mended, Result.MENDS, true);
        }
        Analysis analysis = new Analysis(error.analysis().scope(), pieces);
        int firstLine = mended.lineAt(Math.min(edited.start(), advice.moved(error.point())))
                .start();
        List<CompileError> left = analysis.errors().stream()
                .filter(other -> other.point() <= upTo
                        && (other.isSyntax()
                                || other.point() >= firstLine
                                || (error.isSyntax() && other.reason().is("missing.ret.val"))))
                .toList();
        Result result = judge(advice, error, analysis, left);
        if (result == Result.FAILS && advice.confidence == Advice.Confidence.SURE) {
            result = Result.INSISTED;
        }
        return result == Result.FAILS ? inWords(advice, error) : new Trial(advice, mended, result, left.isEmpty());
    }

    private static Result judge(Advice advice, CompileError error, Analysis analysis, List<CompileError> left) {
        if (!analysis.syntaxErrors().isEmpty()) {
            // The parser must get past the place. It may then find another slip, which was there all along.
            CompileError next = analysis.syntaxErrors().get(0);
            boolean sameCause = next.is("premature.eof")
                    || next.point() >= analysis.cell().before(Integer.MAX_VALUE).end();
            boolean getsFurther = advice.confidence != Advice.Confidence.GUESS
                    && next.point() > advice.moved(error.point())
                    && !isAtTheSameToken(error, next)
                    && next.point() > advice.moved(advice.edits.get(0).span().start()) + 1;
            return error.isSyntax() && !sameCause && (left.isEmpty() || getsFurther) ? Result.HELPS : Result.FAILS;
        } else if (left.isEmpty()) {
            return analysis.errors().isEmpty() ? Result.MENDS : Result.MENDS_LINE;
        } else if (advice.confidence == Advice.Confidence.GUESS) {
            return Result.FAILS;
        }
        // Mending the syntax may uncover a misspelt name that was there all along.
        boolean inSamePlace = left.stream()
                .filter(other -> !(error.isSyntax() && other.isUnknownName()))
                .anyMatch(other -> (!error.isSyntax() && other.point() == advice.moved(error.point()))
                        || advice.edits.stream().anyMatch(edit -> isWithin(other, edit, advice)));
        return inSamePlace ? Result.FAILS : Result.HELPS;
    }

    /** An edit that only puts brackets round the place moves the error along, and mends nothing. */
    private static boolean isAtTheSameToken(CompileError before, CompileError after) {
        Function<CompileError, String> rest =
                error -> error.cell().text().substring(error.point()).replaceAll("[\\s()]", "");
        return before.code().equals(after.code()) && rest.apply(before).equals(rest.apply(after));
    }

    private static boolean isWithin(CompileError other, Advice.Edit edit, Advice advice) {
        int end = advice.moved(edit.span().end());
        return new Span(end - edit.text().length(), end).holds(other.point());
    }
}
