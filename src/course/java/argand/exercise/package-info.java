/**
 * The checks behind the exercises. Each {@code check} method takes a learner's function, tries it, and returns a {@link
 * argand.exercise.Verdict}. The notebooks say what each function must do.
 */
package argand.exercise;
