/** Checks, number text and file formats that the other packages share. Not part of the API; any name may change. */
package argand.internal;
