package org.boutroux.internal.tablefile;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.boutroux.internal.tablefile.TableReader.Ending;
import org.boutroux.problem.InvalidInputException;
import org.boutroux.table.Shard;
import org.boutroux.table.Tally;
import org.jspecify.annotations.Nullable;

/** Joins shards into the file that one run would have written. Every part is checked before anything is written. */
public final class ShardMerge {
    /** More faults than this are counted, not named. */
    private static final int NAMED = 50;

    /** A file with a row in it. */
    private record Part(Path path, int header, RowStamp first) {
        /** What the parts of one table share. */
        List<Object> whole() {
            return List.of(first.table(), first.points(), first.shard().count(), header);
        }
    }

    /** A file with a header and no more: a shard that has no grid points, or has not finished one. */
    private record Blank(Path path, int header) {}

    private final TableFormat format;
    private final List<Part> parts = new ArrayList<>();
    private final List<Blank> blanks = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private ShardMerge(TableFormat format) {
        this.format = format;
    }

    /** Writes the whole table to {@code out}, or throws with every fault of the parts named. */
    public static Tally run(List<Path> files, Path out) throws IOException {
        ShardMerge merge = new ShardMerge(TableFormat.of(out));
        for (Path file : files) {
            merge.inspect(file);
        }
        List<Part> ordered = merge.ordered();
        for (Part part : ordered) {
            merge.readThrough(part);
        }
        if (!merge.faults.isEmpty()) {
            throw new InvalidInputException("nothing was merged: " + listed(merge.faults, "; "));
        }
        return merge.write(ordered, out);
    }

    private void inspect(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            faults.add(file + (Files.exists(file) ? " is not an ordinary file" : " is missing"));
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            TableReader reader = new TableReader(in, format);
            int header = reader.header().hashCode();
            StampedLine line = reader.next();
            if (line != null) {
                parts.add(new Part(file, header, line.stamp()));
            } else if (reader.rest().isEmpty() || reader.ending() == Ending.FOOTER) {
                blanks.add(new Blank(file, header));
            } else {
                faults.add(file + " is foreign, changed or unfinished: it has no whole first row of a " + format.name()
                        + " table");
            }
        }
    }

    /** Only the parts that belong are read beyond their first row. */
    private void readThrough(Part part) throws IOException {
        try (InputStream in = Files.newInputStream(part.path())) {
            TableReader reader = new TableReader(in, format);
            RowStamp last = part.first();
            for (StampedLine line = reader.next(); line != null; line = reader.next()) {
                last = line.stamp();
            }
            checkEnd(part.path(), reader, last);
        }
    }

    private void checkEnd(Path file, TableReader reader, RowStamp last) throws IOException {
        Ending ending = reader.ending();
        if (ending == Ending.DAMAGED) {
            faults.add(file + " was changed at line " + reader.nextLineNumber());
        } else if (ending == Ending.TORN || !last.closes()) {
            int start = last.shard().start(last.points());
            faults.add(file + " (shard " + last.shard() + ") is unfinished, with "
                    + (last.point() - start + (last.completesPoint() ? 1 : 0)) + " of "
                    + (last.shard().end(last.points()) - start) + " grid points: its command resumes it");
        }
    }

    /** The parts of the table that most parts belong to, in order. Notes the others, and those it lacks. */
    private List<Part> ordered() {
        if (parts.isEmpty()) {
            blanks.forEach(blank -> faults.add(blank.path() + " holds no rows"));
            if (faults.isEmpty()) {
                faults.add("no parts were given");
            }
            return List.of();
        }
        Map<List<Object>, Long> votes = parts.stream().collect(groupingBy(Part::whole, LinkedHashMap::new, counting()));
        long most = Collections.max(votes.values());
        Part model = parts.stream()
                .filter(part -> votes.getOrDefault(part.whole(), 0L) == most)
                .findFirst()
                .orElseThrow();
        SortedMap<Integer, Part> byNumber = new TreeMap<>();
        for (Part part : parts) {
            if (!part.whole().equals(model.whole())) {
                faults.add(part.path() + " is foreign: " + difference(part, model));
                continue;
            }
            Part earlier = byNumber.putIfAbsent(part.first().shard().number(), part);
            if (earlier != null) {
                faults.add(
                        "shard " + part.first().shard() + " is repeated, in " + earlier.path() + " and " + part.path());
            }
        }
        @Nullable String missing = missing(model.first(), byNumber);
        if (missing != null) {
            faults.add(0, missing);
        }
        for (Blank blank : blanks) {
            if (missing != null || blank.header() != model.header()) {
                faults.add(blank.path() + " is unfinished or foreign: it holds no rows");
            }
        }
        return List.copyOf(byNumber.values());
    }

    private static String difference(Part part, Part model) {
        Shard shard = part.first().shard();
        if (part.first().table().equals(model.first().table()) && part.header() != model.header()) {
            return "its header is not that of " + model.path()
                    + "; if another version began that file, put its header alone into this one, and run this shard again";
        }
        if (!part.first().table().equals(model.first().table())
                || shard.count() == model.first().shard().count()) {
            return "it belongs to another table than " + model.path();
        }
        return "it is shard " + shard + ", but " + model.path() + " is shard "
                + model.first().shard();
    }

    /** Names the absent shards in ranges, as a job array takes them; null if there are none. */
    private static @Nullable String missing(RowStamp any, Map<Integer, Part> present) {
        int count = any.shard().count();
        BitSet absent = new BitSet();
        for (int k = 1; k <= count; k++) {
            Shard shard = new Shard(k, count);
            absent.set(k, !present.containsKey(k) && shard.start(any.points()) < shard.end(any.points()));
        }
        List<String> ranges = new ArrayList<>();
        for (int from = absent.nextSetBit(0); from >= 0; from = absent.nextSetBit(absent.nextClearBit(from))) {
            int to = absent.nextClearBit(from) - 1;
            ranges.add(from + "/" + count + (to > from ? " to " + to + "/" + count : ""));
        }
        return switch (absent.cardinality()) {
            case 0 -> null;
            case 1 -> "shard " + ranges.get(0) + " is missing";
            default -> "shards " + listed(ranges, ", ") + " are missing";
        };
    }

    private static String listed(List<String> items, String separator) {
        return items.stream().limit(NAMED).collect(joining(separator))
                + (items.size() > NAMED ? separator + "and " + (items.size() - NAMED) + " more" : "");
    }

    private Tally write(List<Part> ordered, Path out) throws IOException {
        Part model = ordered.get(0);
        String header;
        try (InputStream in = Files.newInputStream(model.path())) {
            header = new TableReader(in, format).header();
        }
        RowStamp first = model.first();
        try (TableFile table = TableFile.open(out, header, first.table(), first.points(), Shard.WHOLE)) {
            for (Part part : ordered) {
                copy(part, table);
            }
            return table.finish();
        }
    }

    private void copy(Part part, TableFile table) throws IOException {
        try (InputStream in = Files.newInputStream(part.path())) {
            TableReader reader = new TableReader(in, format);
            StampedLine line;
            do {
                line = reader.next();
                if (line == null || !line.stamp().sameFile(part.first())) {
                    throw new InvalidInputException(part.path() + " changed during the merge: merge again");
                }
                if (line.stamp().point() >= table.resumeAt()) {
                    table.append(new StampedLine(line.body(), line.stamp().merged()));
                }
            } while (!line.stamp().closes());
        }
    }
}
