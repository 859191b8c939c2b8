/** The tuned loops: primitive arrays in and out. Not part of the API; any name here may change. */
package argand.engine;
