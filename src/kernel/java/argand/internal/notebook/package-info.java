/** Reads the cells of notebook files. Not part of the API. */
package argand.internal.notebook;
