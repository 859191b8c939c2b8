/** Sets up JupyterLab, the kernel and the learner's copies of the lessons, and opens them. Not part of the API. */
package argand.launch.install;
