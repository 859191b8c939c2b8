package argand.live;

import argand.Complex;
import argand.Figure;
import argand.Fractal;
import argand.Gallery;
import argand.Orbit;
import argand.Picture;
import argand.View;
import argand.internal.text.Digits;
import argand.plot.Diagram;

/** A map of a fractal with one point's orbit on it, and beside it that point's Julia set. */
record LinkedScene(FractalScene map, Fractal fractal, View start, View juliaView) {
    Figure draw(Controls controls) {
        Picture set = map.draw(controls);
        Complex c = controls.pinnedOrPointer(
                fractal.equals(Fractal.mandelbrot()) ? Complex.of(-0.12, 0.72) : map.nearTheEdge());
        Orbit orbit = fractal.limit(100).orbit(c);
        FractalScene.Colors colors = map.colors(controls);
        Picture julia = fractal.juliaSet(c).render(juliaView).color(colors.coloring());
        String both = "Gallery.of(\n    " + controls.codeToCopy() + ",\n    ";
        map.javaFor(fractal.juliaSet(c), ".juliaSet(" + Digits.complexInJava(c.re(), c.im()) + ")")
                .ifPresent(code -> controls.javaCode = both + code + colors.javaToDraw(juliaView) + ")");
        controls.located = julia;
        boolean isTooDeep = controls.readersView(start).exactWidth().doubleValue() < View.MIN_WIDTH;
        String fate = "The orbit of " + orbit.points().get(0).rounded(5) + " " + orbit;
        return Gallery.of(
                isTooDeep ? set : Diagram.over(set).orbit(orbit).point(c, "c").caption(fate),
                julia.caption("The Julia set for c = " + c.rounded(5)));
    }
}
