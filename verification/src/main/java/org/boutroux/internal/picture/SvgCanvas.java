package org.boutroux.internal.picture;

import static org.boutroux.internal.picture.Canvas.length;

import java.util.List;
import java.util.Locale;

/** Writes SVG with no ids, styles or links, so that several pictures can sit inside one HTML page. */
final class SvgCanvas implements Canvas {
    private final StringBuilder out = new StringBuilder();
    private final double height;

    SvgCanvas(double width, double height, String title) {
        this.height = height;
        out.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$spt\" height=\"%2$spt\" viewBox=\"0 0 %1$s %2$s\""
                        + " role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%3$s\""
                        + " stroke-linejoin=\"round\">",
                length(width),
                length(height),
                length(TEXT_SIZE)));
        out.append("\n<title>").append(escape(title)).append("</title>\n");
        tile(new Box(0, width, 0, height), Palette.PAPER);
    }

    String finish() {
        return out + "</svg>\n";
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        path(points);
        out.append("\" fill=\"none\" stroke=\"" + colour(pen.colour()) + "\" stroke-width=\"" + length(pen.width()));
        out.append(pen.dashed() ? "\" stroke-dasharray=\"" + Pen.DASH + " " + Pen.GAP : "");
        out.append("\"/>\n");
    }

    @Override
    public void polygon(List<Point> corners, int colour) {
        path(corners);
        out.append("Z\" fill=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void region(List<List<Point>> curves, int colour) {
        out.append("<path d=\"");
        curves.forEach(curve -> out.append(
                "M" + String.join(" ", curve.stream().map(this::place).toList()) + "Z"));
        out.append("\" fill-rule=\"evenodd\" fill=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void tile(Box box, int colour) {
        path(box.outline().subList(0, 4));
        out.append("Z\" fill=\"" + colour(colour) + "\" shape-rendering=\"crispEdges\"/>\n");
    }

    @Override
    public void disc(Point centre, double radius, int colour) {
        out.append("<circle cx=\"" + length(centre.x()) + "\" cy=\"" + length(height - centre.y()) + "\" r=\""
                + length(radius) + "\" fill=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void text(Point at, String text, Anchor anchor, int colour) {
        String side = anchor == Anchor.START ? "start" : anchor == Anchor.END ? "end" : "middle";
        String body = Labels.SUPERSCRIPT
                .matcher(escape(text))
                .replaceAll(run -> "<tspan dy=\"-3.6\" font-size=\"6.8\">"
                        + Labels.lowered(run.group()).replace('-', '−') + "</tspan><tspan dy=\"3.6\">&#8203;</tspan>");
        out.append("<text transform=\"translate(" + place(at) + (anchor == Anchor.UPWARD ? ") rotate(-90" : "")
                + ")\" text-anchor=\"" + side + "\" fill=\"" + colour(colour) + "\">" + body + "</text>\n");
    }

    private void path(List<Point> points) {
        out.append("<path d=\"M");
        out.append(String.join(" ", points.stream().map(this::place).toList()));
    }

    private String place(Point p) {
        return length(p.x()) + "," + length(height - p.y());
    }

    private static String colour(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
