package argand.tutor.compiler;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import java.util.List;

/** What earlier cells have left behind, which is all that the tutor needs from a running notebook. */
public interface Scope {
    /** The package and import lines that make the earlier cells' names visible. */
    String header();

    /** The compiler, which sees the classes that those lines refer to. */
    Javac javac();

    /** Cuts a cell into the pieces that would be run one after another. */
    List<Piece> split(Cell cell);

    /** The earlier classes and methods that a class uses, and that use it in turn, as its subclasses do. */
    List<Piece> tiedTo(Piece type);

    /** The methods of this name that earlier pieces have declared. */
    List<Piece> methodsNamed(String name);
}
