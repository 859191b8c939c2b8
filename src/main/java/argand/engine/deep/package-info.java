/**
 * The engine for views too narrow for doubles: perturbation theory.
 *
 * <p>Read {@code Perturbation} first, then the {@code Reference} orbit in high precision, and then {@code PixelLoop}, the plain loop that defines
 * each pixel's count. The rest is speed. {@code Series} and {@code BlaTable} leave steps out, and {@code DeepLanes} chooses between {@code InterleavedTask} and {@code VectorTask}, which step pixels together.
 * {@code Minibrot} stands apart.
 */
package argand.engine.deep;
