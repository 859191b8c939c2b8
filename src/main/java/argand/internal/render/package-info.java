/** From a fractal's {@link argand.internal.render.Rule} and a view's {@link argand.internal.render.Samples} to counts. Not part of the API. */
package argand.internal.render;
