package argand.plot;

import argand.Complex;
import argand.View;
import argand.internal.text.Digits;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * From the plane to a view's pixels. Lines and circles are clipped to a disc about the view, so they are true however far they reach.
 * Where doubles would lose the digits that matter, the sums are exact.
 */
record Projection(View view) {
    /** Up to this many pixels from the centre or from 0, a double is good to a thousandth of a pixel. */
    private static final double SAFE_PIXELS = 1e12;

    private static final int ARC_PIECES = 64;

    /** It is infinite or NaN if the point is too far away to say. */
    Point2D place(Complex z) {
        return pixel(offset(z));
    }

    /** The part of a line that may be in sight. */
    Optional<Line2D> clip(Complex from, Complex to) {
        Complex a = offset(from);
        Complex b = offset(to);
        if (a.abs() <= reach() && b.abs() <= reach()) {
            return Optional.of(new Line2D.Double(pixel(a), pixel(b)));
        }
        Complex half = b.times(0.5).minus(a.times(0.5));
        if (!half.isFinite() || half.abs() == 0) {
            return Optional.empty();
        }
        // Turned so that the line runs along the real axis, at a height of "beside" above the centre.
        Complex direction = half.dividedBy(half.abs());
        double start = a.times(direction.conjugate()).re();
        double end = b.times(direction.conjugate()).re();
        if (start > reach() || end < -reach()) {
            return Optional.empty();
        }
        Complex nearer = a.abs() < b.abs() ? a : b;
        double beside = isSafe(nearer.abs())
                ? nearer.times(direction.conjugate()).im()
                : quotient(
                                exactIm(from)
                                        .multiply(exactRe(to))
                                        .subtract(exactRe(from).multiply(exactIm(to))),
                                half.abs())
                        / 2;
        return Math.abs(beside) > reach()
                ? Optional.empty()
                : Optional.of(new Line2D.Double(
                        pixel(Complex.of(Math.max(start, -reach()), beside).times(direction)),
                        pixel(Complex.of(Math.min(end, reach()), beside).times(direction))));
    }

    /** The circle, or the arc of it that may be in sight. */
    Optional<Shape> circle(Complex center, double radius) {
        Complex middle = offset(center);
        if (!Double.isFinite(middle.abs()) || middle.abs() + radius == 0) {
            return Optional.empty();
        }
        BigDecimal exactRadius = Digits.shortest(radius);
        // |middle| − radius, without the cancelling of two large numbers.
        double gap = quotient(
                exactRe(center).pow(2).add(exactIm(center).pow(2)).subtract(exactRadius.pow(2)), middle.abs() + radius);
        if (Math.abs(gap) > reach()) {
            return Optional.empty();
        } else if (radius <= 2 * reach()) {
            Point2D p = pixel(middle);
            double r = radius / view.spacing();
            return Optional.of(new Ellipse2D.Double(p.getX() - r, p.getY() - r, 2 * r, 2 * r));
        }
        Path2D arc = new Path2D.Double();
        for (int i = -ARC_PIECES / 2; i <= ARC_PIECES / 2; i++) {
            double angle = 4 * reach() * i / ARC_PIECES / radius;
            double halfSine = StrictMath.sin(angle / 2);
            Point2D p = pixel(Complex.of(gap + 2 * radius * halfSine * halfSine, radius * StrictMath.sin(angle))
                    .times(middle.dividedBy(middle.abs())));
            if (arc.getCurrentPoint() == null) {
                arc.moveTo(p.getX(), p.getY());
            } else {
                arc.lineTo(p.getX(), p.getY());
            }
        }
        return Optional.of(arc);
    }

    /** Another view's outline, with any side that is out of sight brought to just outside. */
    Rectangle2D outline(View inner) {
        BigDecimal re = inner.centerRe().subtract(view.centerRe());
        BigDecimal im = inner.centerIm().subtract(view.centerIm());
        BigDecimal halfWidth = inner.exactWidth().multiply(new BigDecimal("0.5"));
        BigDecimal halfHeight = halfWidth
                .multiply(BigDecimal.valueOf(inner.rows()))
                .divide(BigDecimal.valueOf(inner.columns()), MathContext.DECIMAL128);
        Rectangle2D outline = new Rectangle2D.Double();
        outline.setFrameFromDiagonal(
                pixel(Complex.of(near(re.subtract(halfWidth)), near(im.add(halfHeight)))),
                pixel(Complex.of(near(re.add(halfWidth)), near(im.subtract(halfHeight)))));
        return outline;
    }

    private double near(BigDecimal offset) {
        return Math.max(-reach(), Math.min(reach(), offset.doubleValue()));
    }

    /** The radius of a disc that holds the view, with room to spare. */
    private double reach() {
        return view.width() + view.height() + 20 * view.spacing();
    }

    private Complex offset(Complex z) {
        return isSafe(view.center().abs()) || !z.isFinite()
                ? z.minus(view.center())
                : Complex.of(exactRe(z).doubleValue(), exactIm(z).doubleValue());
    }

    private boolean isSafe(double distance) {
        return distance < SAFE_PIXELS * view.spacing();
    }

    // A view's centre is the decimal that was typed, so a point is taken in the same way.
    private BigDecimal exactRe(Complex z) {
        return Digits.shortest(z.re()).subtract(view.centerRe());
    }

    private BigDecimal exactIm(Complex z) {
        return Digits.shortest(z.im()).subtract(view.centerIm());
    }

    private Point2D pixel(Complex offset) {
        return new Point2D.Double(
                view.columns() / 2.0 + offset.re() / view.spacing(), view.rows() / 2.0 - offset.im() / view.spacing());
    }

    private static double quotient(BigDecimal exact, double divisor) {
        return exact.divide(new BigDecimal(divisor), MathContext.DECIMAL64).doubleValue();
    }
}
