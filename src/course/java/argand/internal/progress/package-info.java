/** What saved notebooks say about their exercises, for the learner's logbook and the teacher's report. It runs no code. */
package argand.internal.progress;
