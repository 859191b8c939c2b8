/** The commands of {@code argand-all.jar}. The commands and their flags are promised; these classes are not. */
package argand.launch;
