/** Hints for a name that Java cannot find. */
package argand.tutor.names;
