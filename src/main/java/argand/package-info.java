/**
 * What a learner imports. Data runs one way: {@link argand.View} → {@link argand.Fractal} → {@link argand.Escapes} →
 * {@link argand.Coloring} → {@link argand.Picture}.
 *
 * <pre>{@code
 * View home = View.of(Complex.of(-0.75, 0), 3.5).pixels(800, 600);
 * Escapes escapes = Fractal.mandelbrot().limit(2000).render(home);
 * escapes.color(Coloring.smooth(Palette.FIRE)).save(Path.of("home.png"));
 * }</pre>
 *
 * <p>Every value is immutable: a method such as {@code limit(2000)} returns a changed copy. A colour is an {@code int}
 * of the form 0xRRGGBB. Your own lambdas are called on one thread, in reading order, so they need not be thread-safe.
 */
package argand;
