/** What a hint says, the trial of its repair on the compiler, and the layout of the message. */
package argand.tutor.advice;
