/**
 * The engine for views in which doubles suffice. It gives exactly the plain loop's counts.
 *
 * <p>Read {@code Quadratic.outcomeAt} first: it is the plain loop. {@code BatchLoop} does the same for many points at once, which it keeps in
 * {@code Points}. Its inner loops are the {@code Lanes}: read {@code ScalarLanes}, of which {@code VectorLanes} is the SIMD copy.
 */
package argand.engine.shallow;
