package org.boutroux.problem;

import java.nio.file.Path;
import java.util.List;
import org.boutroux.internal.notation.PointsReader;
import org.boutroux.internal.notation.TextInput;

/**
 * The points in a file that has one complex number a line, or two columns x and y, or one list in brackets. Every line
 * is a point, a comment or blank, or else is named: in {@link #notes()} if it is a title, and in an exception if not.
 *
 * @param points the points, in the file's order
 * @param notes what the user should hear of how the file was read, one line each
 */
public record PointsFile(List<Expression> points, List<String> notes) {
    public PointsFile {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
    }

    /**
     * Reads a file, or standard input if the path is "-". The points may mention the parameters.
     *
     * @throws InvalidInputException naming the file and the line
     */
    public static PointsFile read(Path file, List<String> parameters) {
        return parse(TextInput.read(file, Limits.INPUT_BYTES), TextInput.name(file), parameters);
    }

    /** As {@link #read}, for points that are not E: there may be up to {@link Limits#LIST_LENGTH} of them. */
    public static PointsFile readMany(Path file) {
        return parse(TextInput.read(file, Limits.INPUT_BYTES), TextInput.name(file), List.of(), Limits.LIST_LENGTH);
    }

    /** Reads a file's text; messages call the file {@code name}. */
    public static PointsFile parse(String text, String name, List<String> parameters) {
        return parse(text, name, parameters, Limits.POINTS);
    }

    private static PointsFile parse(String text, String name, List<String> parameters, int most) {
        List<String> names = ProblemFamily.checkNames(parameters);
        try {
            PointsReader reader = new PointsReader(text, name, names, most);
            return new PointsFile(Expression.all(reader.read()), reader.notes());
        } catch (InvalidInputException e) {
            throw e.in(name);
        }
    }
}
