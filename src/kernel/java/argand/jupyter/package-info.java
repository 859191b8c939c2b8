/** The only package that knows a kernel: displays, errors and widgets. */
package argand.jupyter;
