/** Records a learner's variables at each turn of a loop. The kernel's {@code Probes} make their code report here. */
package argand.internal.trace;
