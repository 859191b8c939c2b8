/** Collections for values that never change. Not part of the API. */
package argand.internal.collect;
