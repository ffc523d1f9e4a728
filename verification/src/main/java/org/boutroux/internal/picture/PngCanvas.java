package org.boutroux.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints with Java2D. Shapes need no display and no fonts; where there are no fonts, the labels are left out. */
final class PngCanvas implements Canvas {
    private static final double PIXELS_PER_POINT = 3;

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final double height;
    private boolean lettered = true;

    PngCanvas(double width, double height) {
        this.height = height;
        image = new BufferedImage(pixels(width), pixels(height), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(new Color(Palette.PAPER));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    }

    /** Whether every label could be drawn. */
    boolean lettered() {
        return lettered;
    }

    byte[] finish() throws IOException {
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO's default stream would pass through a temporary file.
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        float[] dashes = pen.dashed() ? new float[] {(float) Pen.DASH, (float) Pen.GAP} : null;
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(path(points));
    }

    @Override
    public void polygon(List<Point> corners, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(path(corners));
    }

    @Override
    public void region(List<List<Point>> curves, int colour) {
        Path2D whole = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        curves.forEach(curve -> whole.append(path(curve), false));
        graphics.setColor(new Color(colour));
        graphics.fill(whole);
    }

    @Override
    public void tile(Box box, int colour) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        polygon(box.outline(), colour);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    @Override
    public void disc(Point centre, double radius, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(new Ellipse2D.Double(centre.x() - radius, height - centre.y() - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(Point at, String text, Anchor anchor, int colour) {
        if (!lettered) {
            return;
        }
        Graphics2D local = (Graphics2D) graphics.create();
        try {
            local.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) TEXT_SIZE));
            local.setColor(new Color(colour));
            local.translate(at.x(), height - at.y());
            local.rotate(anchor == Anchor.UPWARD ? -Math.PI / 2 : 0);
            double width = local.getFontMetrics().getStringBounds(text, local).getWidth();
            double shift = anchor == Anchor.START ? 0 : anchor == Anchor.END ? width : width / 2;
            local.drawString(text, (float) -shift, 0f);
        } catch (RuntimeException | LinkageError | InternalError e) {
            // The JDK reports a missing font, fontconfig or FreeType in each of these ways.
            lettered = false;
        } finally {
            local.dispose();
        }
    }

    private Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), height - points.get(0).y());
        points.stream().skip(1).forEach(p -> path.lineTo(p.x(), height - p.y()));
        return path;
    }

    private static int pixels(double points) {
        return (int) Math.ceil(points * PIXELS_PER_POINT);
    }
}
