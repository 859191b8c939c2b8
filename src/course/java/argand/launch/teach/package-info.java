/** The commands for teachers: assignments, a class's progress, and the web site. Not part of the API. */
package argand.launch.teach;
