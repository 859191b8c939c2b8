/** A cell's text: its tokens, its pieces, and the other cells of its notebook. */
package argand.tutor.source;
