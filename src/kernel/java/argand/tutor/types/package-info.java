/** Hints for code that is parsed and whose names are known, but that breaks a rule of types or of flow. */
package argand.tutor.types;
