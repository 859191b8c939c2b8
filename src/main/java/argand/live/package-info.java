/** Pictures that follow the mouse: their state and their frames. Nothing here knows a kernel. */
package argand.live;
