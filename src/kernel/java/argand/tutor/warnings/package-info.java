/** Hints for code that compiles, but is unlikely to do what was meant. */
package argand.tutor.warnings;
