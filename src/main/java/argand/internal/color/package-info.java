/** The arithmetic behind colourings and palettes. Not part of the API. */
package argand.internal.color;
