/**
 * Runs a learner's cells on JShell, so that variables survive edits and any loop can be stopped. It knows no kernel, and is not
 * part of the API.
 */
package argand.shell;
