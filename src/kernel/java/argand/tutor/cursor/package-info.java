/** Tab and Shift+Tab. */
package argand.tutor.cursor;
