/** Makes a zoom's many frames from few renders. Not part of the API. */
package argand.internal.film;
