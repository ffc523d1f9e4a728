package org.boutroux.internal.picture;

import static org.boutroux.internal.picture.Canvas.length;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Writes one self-contained tikzpicture, inside a LaTeX document whose page is just as large. */
final class TikzCanvas implements Canvas {
    private static final int POINTS_PER_LINE = 6;

    private final StringBuilder body = new StringBuilder();
    private final Set<Integer> colours = new TreeSet<>();
    private final String title;
    private final String paper;

    TikzCanvas(double width, double height, String title) {
        this.title = title;
        paper = "paperwidth=" + length(width + 1) + "bp, paperheight=" + length(height + 1) + "bp";
        body.append("\\useasboundingbox (0,0) rectangle " + place(new Point(width, height)) + ";\n");
    }

    String finish() {
        StringBuilder out = new StringBuilder("% " + Tex.escape(title) + "\n");
        out.append("% To use it in a paper, copy the tikzpicture. It needs only \\usepackage{tikz}.\n");
        out.append("\\documentclass{article}\n\\usepackage{tikz}\n\\usepackage[" + paper + ", margin=0bp]{geometry}\n");
        out.append("\\pagestyle{empty}\n\\begin{document}\n\\noindent\n");
        out.append("\\begin{tikzpicture}[x=1bp, y=1bp, line join=round,\n");
        out.append("  every node/.style={inner sep=0pt, font=\\fontsize{9}{11}\\selectfont}]\n");
        for (int rgb : colours) {
            out.append("\\definecolor{c" + hex(rgb) + "}{HTML}{" + hex(rgb) + "}\n");
        }
        return out + body.toString() + "\\end{tikzpicture}\n\\end{document}\n";
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        body.append("\\draw[" + colour(pen.colour()) + ", line width=" + length(pen.width()) + "bp");
        body.append(pen.dashed() ? ", dash pattern=on " + Pen.DASH + "bp off " + Pen.GAP + "bp] " : "] ");
        path(points);
        body.append(";\n");
    }

    @Override
    public void polygon(List<Point> corners, int colour) {
        body.append("\\fill[" + colour(colour) + "] ");
        path(corners);
        body.append("--cycle;\n");
    }

    @Override
    public void region(List<List<Point>> curves, int colour) {
        body.append("\\fill[" + colour(colour) + ", even odd rule]");
        for (List<Point> curve : curves) {
            body.append("\n  ");
            path(curve);
            body.append("--cycle");
        }
        body.append(";\n");
    }

    @Override
    public void tile(Box box, int colour) {
        // Viewers smooth the edges of each tile, so neighbours overlap a little.
        Box wide = box.grown(0.15, 0.15);
        body.append("\\fill[" + colour(colour) + "] " + place(new Point(wide.left(), wide.bottom())) + " rectangle "
                + place(new Point(wide.right(), wide.top())) + ";\n");
    }

    @Override
    public void disc(Point centre, double radius, int colour) {
        body.append("\\fill[" + colour(colour) + "] " + place(centre) + " circle[radius=" + length(radius) + "];\n");
    }

    @Override
    public void text(Point at, String text, Anchor anchor, int colour) {
        String options = switch (anchor) {
            case START -> "base west";
            case MIDDLE -> "base";
            case END -> "base east";
            case UPWARD -> "base, rotate=90";
        };
        body.append("\\node[text=" + colour(colour) + ", anchor=" + options + "] at " + place(at) + " {"
                + Tex.escape(text) + "};\n");
    }

    private void path(List<Point> points) {
        for (int k = 0; k < points.size(); k++) {
            body.append(k == 0 ? "" : k % POINTS_PER_LINE == 0 ? "\n  --" : "--")
                    .append(place(points.get(k)));
        }
    }

    private String colour(int rgb) {
        colours.add(rgb);
        return "c" + hex(rgb);
    }

    private static String place(Point p) {
        return "(" + length(p.x()) + "," + length(p.y()) + ")";
    }

    private static String hex(int rgb) {
        return String.format(Locale.ROOT, "%06X", rgb);
    }
}
