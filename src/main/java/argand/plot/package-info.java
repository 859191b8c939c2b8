/** Labelled diagrams and charts, drawn with JFreeSVG, and tables, held by tablesaw. */
package argand.plot;
