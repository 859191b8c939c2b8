/** Hints for code that cannot be parsed. */
package argand.tutor.syntax;
