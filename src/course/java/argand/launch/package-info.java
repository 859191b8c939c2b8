/** The jar's command line. Only its commands and flags are API. */
package argand.launch;
