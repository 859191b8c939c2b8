/** Hints for an exception. */
package argand.tutor.runtime;
