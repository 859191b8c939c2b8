/** What the course plugs into the kernel: verdicts that are about the code in the cell. Not part of the API. */
package argand.marking;
