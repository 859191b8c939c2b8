/** Javadoc as a learner reads it, at the cursor and on the site. */
package argand.internal.javadoc;
