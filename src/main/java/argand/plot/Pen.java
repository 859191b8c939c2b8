package argand.plot;

import argand.Complex;
import argand.View;
import argand.internal.image.Lettering;
import argand.internal.work.Workers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Draws at points of the plane. What is infinite is left out. */
final class Pen {
    /** In a crowd of dots, one in each square of this many pixels is enough. */
    private static final int CROWD_CELL = 2;

    private static final int CROWD = 2_000;

    private record Label(Point2D at, String text, Color color) {}

    private final Graphics2D g;
    private final View view;
    private final Projection projection;
    private final boolean dark;
    private final double labelSize = Sheet.textSize(13);
    private final List<Label> labels = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    Pen(Graphics2D g, View view, boolean dark) {
        this.g = g;
        this.view = view;
        this.projection = new Projection(view);
        this.dark = dark;
    }

    Color ink(int alpha) {
        return withAlpha(dark ? Color.WHITE : Sheet.INK, alpha);
    }

    private Color paper(int alpha) {
        return withAlpha(dark ? Color.BLACK : Color.WHITE, alpha);
    }

    Point2D place(Complex z) {
        return projection.place(z);
    }

    void dots(List<Complex> points, double radius, Color color) {
        BitSet taken = new BitSet();
        int cellsAcross = view.columns() / CROWD_CELL + 8;
        for (Complex z : points) {
            Point2D p = place(z);
            int cell = (int) (p.getY() + 6) / CROWD_CELL * cellsAcross + (int) (p.getX() + 6) / CROWD_CELL;
            if (isNear(p) && (points.size() <= CROWD || !taken.get(cell))) {
                taken.set(cell);
                dot(z, points.size() <= CROWD ? radius : Math.min(radius, 2), color);
            }
        }
    }

    Pen dot(Complex z, double radius, Color color) {
        Workers.checkStop();
        Point2D p = place(z);
        if (isNear(p)) {
            Shape disc = new Ellipse2D.Double(p.getX() - radius, p.getY() - radius, 2 * radius, 2 * radius);
            if (radius > 3) {
                stroke(disc, 2.5, paper(220));
            }
            g.setColor(color);
            g.fill(disc);
        }
        return this;
    }

    Pen arrow(Complex from, Complex to, Color color) {
        Optional<Line2D> inSight = projection.clip(from, to);
        if (inSight.isEmpty()) {
            return this;
        }
        Point2D tail = inSight.get().getP1();
        Point2D tip = inSight.get().getP2();
        double length = tail.distance(tip);
        if (!(length >= 1)) {
            return dot(to, 4, color);
        }
        double head = Math.min(12, length);
        double dx = (tip.getX() - tail.getX()) / length * head;
        double dy = (tip.getY() - tail.getY()) / length * head;
        stroke(new Line2D.Double(tail.getX(), tail.getY(), tip.getX() - dx, tip.getY() - dy), 2.4, color);
        Path2D point = new Path2D.Double();
        point.moveTo(tip.getX(), tip.getY());
        point.lineTo(tip.getX() - dx + 0.42 * dy, tip.getY() - dy - 0.42 * dx);
        point.lineTo(tip.getX() - dx - 0.42 * dy, tip.getY() - dy + 0.42 * dx);
        point.closePath();
        g.fill(point);
        return this;
    }

    void solid(List<Complex> points, double width, Color color) {
        List<Line2D> pieces = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            projection.clip(points.get(i - 1), points.get(i)).ifPresent(pieces::add);
        }
        lines.addAll(pieces);
        outlined(joined(pieces), width, color);
    }

    void frame(View inner, String label, Color color) {
        Rectangle2D box = projection.outline(inner);
        lines.add(new Line2D.Double(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMinY()));
        lines.add(new Line2D.Double(box.getMaxX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
        outlined(new Path2D.Double(box), 2, color);
        label(new Point2D.Double(box.getMaxX(), box.getMinY()), label, color);
    }

    private void outlined(Shape shape, double width, Color color) {
        stroke(shape, width + 1.5, paper(110));
        stroke(shape, width, color);
    }

    void dashed(Complex from, Complex to, Color color) {
        dash(joined(projection.clip(from, to).stream().toList()), color);
    }

    void circle(Complex center, double radius, Color color) {
        projection.circle(center, radius).ifPresent(shape -> dash(shape, color));
    }

    void stroke(Shape shape, double width, Color color) {
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(color);
        g.draw(shape);
    }

    /** A number on an axis, on a patch that keeps it legible over any picture. */
    void tick(String text, double size, double x, double baseline) {
        g.setColor(paper(dark ? 90 : 190));
        g.fill(new RoundRectangle2D.Double(
                x - 2, baseline - size + 1, Lettering.width(text, size) + 4, size + 2, 6, 6));
        text(text, size, x, baseline, ink(225));
    }

    private void text(String text, double size, double x, double baseline, Color color) {
        g.setFont(Lettering.font(text, size));
        g.setColor(color);
        g.drawString(Sheet.literal(text), (float) x, (float) baseline);
    }

    /** Labels wait until the end, so that no line crosses one. */
    void label(Complex z, String text, Color color) {
        label(place(z), text, color);
    }

    private void label(Point2D at, String text, Color color) {
        if (!text.isEmpty() && isNear(at)) {
            labels.add(new Label(at, text, color));
        }
    }

    void writeLabels() {
        List<Rectangle2D> taken = new ArrayList<>();
        labels.forEach(label -> taken.add(new Rectangle2D.Double(label.at.getX() - 4, label.at.getY() - 4, 8, 8)));
        for (Label label : labels) {
            Rectangle2D box = freeBox(label, taken);
            taken.add(box);
            g.setColor(paper(dark ? 170 : 215));
            g.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8));
            text(label.text, labelSize, box.getX() + 4, box.getMaxY() - 5, dark ? label.color : darker(label.color));
        }
    }

    /** The corner of the point where the label covers least, preferring the side away from 0. */
    private Rectangle2D freeBox(Label label, List<Rectangle2D> taken) {
        double width = Lettering.width(label.text, labelSize) + 8;
        double height = labelSize + 6;
        Point2D origin = place(Complex.ZERO);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            boolean right = (label.at.getX() >= origin.getX() - 1) == (corner < 2);
            boolean above = (label.at.getY() <= origin.getY() + 1) == (corner % 2 == 0);
            double x = label.at.getX() + (right ? 5 : -5 - width);
            double y = label.at.getY() + (above ? -5 - height : 5);
            boxes.add(new Rectangle2D.Double(
                    Math.max(1, Math.min(view.columns() - width - 1, x)),
                    Math.max(1, Math.min(view.rows() - height - 1, y)),
                    width,
                    height));
        }
        return boxes.stream()
                .min(Comparator.comparingLong(
                        box -> 100 * taken.stream().filter(box::intersects).count()
                                + lines.stream().filter(box::intersectsLine).count()))
                .orElseThrow();
    }

    private void dash(Shape shape, Color color) {
        g.setStroke(Sheet.DASHED);
        g.setColor(color);
        g.draw(shape);
    }

    private static Shape joined(List<Line2D> pieces) {
        Path2D path = new Path2D.Double();
        for (Line2D piece : pieces) {
            if (!piece.getP1().equals(path.getCurrentPoint())) {
                path.moveTo(piece.getX1(), piece.getY1());
            }
            path.lineTo(piece.getX2(), piece.getY2());
        }
        return path;
    }

    private boolean isNear(Point2D p) {
        return p.getX() > -6 && p.getY() > -6 && p.getX() < view.columns() + 6 && p.getY() < view.rows() + 6;
    }

    /** Text needs more contrast with white than a line does. */
    private static Color darker(Color color) {
        return new Color(color.getRed() * 4 / 5, color.getGreen() * 4 / 5, color.getBlue() * 4 / 5);
    }

    private static Color withAlpha(Color color, int alpha) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
    }
}
