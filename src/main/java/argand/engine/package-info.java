/** What the two engines for z² + c share. They take and give primitive arrays. Not part of the API. */
package argand.engine;
