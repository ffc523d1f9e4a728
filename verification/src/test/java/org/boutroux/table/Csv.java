package org.boutroux.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.boutroux.certificate.Disc;
import org.boutroux.certificate.Interval;

/** Reads tables as any program would, and knows the closed forms that they are checked against. */
final class Csv {
    static final MathContext FINE = new MathContext(150);

    private Csv() {}

    static List<CSVRecord> rows(Path file) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(Files.readString(file), format)) {
            List<CSVRecord> rows = parser.getRecords();
            assertThat(rows).isNotEmpty().allMatch(CSVRecord::isConsistent);
            return rows;
        }
    }

    static List<String> column(List<CSVRecord> rows, String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    static BigDecimal number(CSVRecord row, String name) {
        return new BigDecimal(row.get(name));
    }

    static Interval capacity(CSVRecord row) {
        return new Interval(number(row, "capacity"), number(row, "capacity_rad"));
    }

    static Disc root(CSVRecord row, String name) {
        return new Disc(number(row, name + "_re"), number(row, name + "_im"), number(row, "root_rad"));
    }

    static Disc point(String re, String im) {
        return new Disc(new BigDecimal(re), new BigDecimal(im), BigDecimal.ZERO);
    }

    /** The capacity of [−1, −x] ∪ [x, 1]: √(1 − x²)/2. */
    static BigDecimal twoIntervals(BigDecimal x) {
        return BigDecimal.ONE.subtract(x.pow(2)).sqrt(FINE).divide(BigDecimal.valueOf(2));
    }

    /** Checks a row of the points [−1, −x, x, 1] with L = 1. */
    static void assertTwoIntervals(CSVRecord row, int digits) {
        assertThat(row.get("status")).isEqualTo("certified");
        assertThat(row.get("genus")).isEqualTo("1");
        assertThat(capacity(row)).matches(ball -> ball.contains(twoIntervals(number(row, "x"))));
        assertThat(root(row, "s1")).matches(disc -> disc.contains(point("0", "0")));
        assertThat(number(row, "capacity_rad").max(number(row, "root_rad")))
                .isLessThanOrEqualTo(BigDecimal.ONE.movePointLeft(digits));
    }
}
