/** Explains a learner's mistakes. {@link argand.tutor.Tutor} asks the hints of each phase in turn. It runs nothing, and is not part of the API. */
package argand.tutor;
