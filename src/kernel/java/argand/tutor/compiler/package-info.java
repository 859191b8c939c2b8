/** Compiles pieces of a cell apart from JShell, to get the trees, types and errors that JShell does not give. */
package argand.tutor.compiler;
