package org.boutroux.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.boutroux.internal.picture.FigureOptions;
import org.boutroux.internal.picture.FigureOptions.Part;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.Expression;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.problem.PointsFile;

/** The options that shape a figure. */
final class FigureFlags {
    private static final double POINTS_PER_CM = 72 / 2.54;
    private static final int LEAST_CM = 5;
    private static final int MOST_CM = 50;

    /** The longest side of a window over its shortest. */
    private static final BigDecimal MOST_SHAPE = BigDecimal.TEN;

    private static final int LONGEST_TEXT = 1000;

    /** Enough to tell apart the sides of the smallest window, and to place a point in it. */
    private static final int DIGITS = 320;

    private final Option window;
    private final Option width;
    private final Option labels;
    private final Option overlay;
    private final Option overlayLabel;
    private final Option caption;
    private final Map<Part, Option> switches = new LinkedHashMap<>();

    FigureFlags(Command command) {
        window = command.option("--window", "LIST", "Show \"[xmin, xmax, ymin, ymax]\". Default: the whole graph.");
        width = command.option(
                "--width",
                "CM",
                "The width of the figure, from " + LEAST_CM + " to " + MOST_CM
                        + " cm. Default: 11.5 for .tex, else about 16.");
        labels = command.flag("--labels", "Name the marked points.");
        overlay = command.repeated("--overlay", "FILE", "Also mark the points in this file. May be repeated.");
        overlayLabel = command.repeated(
                "--overlay-label", "TEXT", "Their words in the legend, one for each file. Default: the file's name.");
        caption = command.option("--caption", "TEXT", "A caption in place of the usual one.");
        switches.put(Part.LEGEND, command.flag("--no-legend", "Leave out the legend."));
        switches.put(Part.CAPTION, command.flag("--no-caption", "Leave out the caption."));
        switches.put(Part.LEVEL_LINES, command.flag("--no-level-lines", "Leave out the faint level lines."));
        switches.put(Part.SHADING, command.flag("--no-shading", "Do not shade the region where u < 0."));
        switches.put(Part.INSETS, command.flag("--no-insets", "Do not magnify clusters."));
    }

    /** The files that are read for the figure. */
    List<Path> inputs() {
        return overlay.values().stream().map(overlay::path).toList();
    }

    FigureOptions read(Session session) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        switches.forEach((part, off) -> parts.addAll(off.given() ? Set.of() : Set.of(part)));
        if (labels.given()) {
            parts.add(Part.LABELS);
        }
        if (caption.given() && !parts.contains(Part.CAPTION)) {
            throw new InvalidInputException("--caption and --no-caption exclude each other; give one");
        }
        return new FigureOptions(
                window.given() ? Optional.of(window()) : Optional.empty(),
                width.given() ? OptionalDouble.of(POINTS_PER_CM * centimetres()) : OptionalDouble.empty(),
                parts,
                caption.given() ? Optional.of(text(caption, 0)) : Optional.empty(),
                overlays(session));
    }

    private double centimetres() {
        String text = width.required().strip().replaceFirst(" ?cm$", "");
        double cm = text.matches("[0-9]{1,9}(\\.[0-9]{1,9})?") ? Double.parseDouble(text) : 0;
        if (cm < LEAST_CM || cm > MOST_CM) {
            throw width.refusal("a number of centimetres from " + LEAST_CM + " to " + MOST_CM);
        }
        return cm;
    }

    private FigureOptions.Window window() {
        List<Expression> sides;
        try {
            sides = Expression.parseList(window.required());
        } catch (InvalidInputException e) {
            throw e.in(window.name());
        }
        if (sides.size() != 4 || !sides.stream().allMatch(Expression::isReal)) {
            throw window.refusal("four real numbers \"[xmin, xmax, ymin, ymax]\"");
        }
        List<BigDecimal> at =
                sides.stream().map(side -> side.value(DIGITS).re()).toList();
        FigureOptions.Window box = new FigureOptions.Window(
                new DecimalComplex(at.get(0), at.get(2)), new DecimalComplex(at.get(1), at.get(3)));
        BigDecimal shorter = box.width().min(box.height());
        if (shorter.signum() <= 0) {
            throw window.refusal("\"[xmin, xmax, ymin, ymax]\" with xmin < xmax and ymin < ymax");
        }
        if (box.width().max(box.height()).compareTo(shorter.multiply(MOST_SHAPE)) > 0) {
            throw window.refusal(
                    "at most " + MOST_SHAPE + " times as long as it is broad, as both axes have one scale");
        }
        return box;
    }

    private List<FigureOptions.Overlay> overlays(Session session) {
        List<Path> files = inputs();
        if (overlayLabel.given() && overlayLabel.values().size() != files.size()) {
            throw new InvalidInputException("give one --overlay-label for each --overlay FILE, or none");
        }
        List<FigureOptions.Overlay> overlays = new ArrayList<>();
        for (Path file : files) {
            PointsFile read = PointsFile.read(file, List.of());
            read.notes().forEach(session::message);
            if (read.points().isEmpty()) {
                throw new InvalidInputException(file + " holds no point to overlay");
            }
            overlays.add(new FigureOptions.Overlay(
                    overlayLabel.given() ? text(overlayLabel, overlays.size()) : String.valueOf(file.getFileName()),
                    read.points().stream().map(point -> point.value(60)).toList()));
        }
        return overlays;
    }

    private static String text(Option option, int index) {
        String text = option.values().get(index);
        if (text.length() > LONGEST_TEXT) {
            throw new InvalidInputException(
                    option.name() + " is too long; the limit is " + LONGEST_TEXT + " characters");
        }
        return text;
    }
}
