package org.boutroux.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boutroux.internal.notation.TextInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsFileTest {
    private static final String POINTS = "[1.5+2i, -3-0.25i]";

    @TempDir
    Path folder;

    /** "~" stands for a line break. */
    private static PointsFile parse(String text) {
        return PointsFile.parse(text.replace('~', '\n'), "f", List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,2~-3,-0.25",
                "1.5, 2\r~-3,\t-.25\r~",
                "1.5;2\r-3;-0.25",
                "1,5;2;;~;;;~-3;-0,25;;",
                "1,5\t2~-3\t\u22120,25",
                "1,5 2~-3 -0,25",
                "\"1,5\",\"2\"~-3,\"-0,25\"",
                "   1.5000000e+00   2.0000000e+00~  -3.0000000e+00  -2.5000000e-01",
                "# x y~ (1.5e+00+2.0e+00j)~ (-3.0e+00+-2.5e-01j)",
                "% saved~1.5 + 2i % the first~~-3 -0.25i # the second",
                "1,5+2i~-3-0,25i",
                "(1.5,2)~(-3,-0.25)",
                "3/2 + 2 I~-3 - I/4",
                "sep=;~My points, 12 May 2024~~Re(z);Im(z)~1,5;2~-3;-0,25",
                "Figure 3~Var1,Var2~1.5,2~-3,-0.25",
                "im,re~2,1.5~-0.25,-3",
                ",x,y,label~0,1.5,2,\"a, b\"~1,-3,-0.25,",
                "name;Re(z);Im(z)~a;1,5;2~b;-3;-0,25",
                "1.5+2i,-3-0.25i",
                "e = [1.5+2i;~ -3-0.25i];"
            })
    void readsEveryLayout(String text) {
        assertThat(parse(text).points()).hasToString(POINTS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void readsEveryEncoding(String charset, boolean mark) throws IOException {
        String text = "1.5\t2\r\n\u22123\t-0.25\r\n";
        Path file = Files.writeString(folder.resolve("p.txt"), (mark ? "\ufeff" : "") + text, Charset.forName(charset));
        assertThat(PointsFile.read(file, List.of()).points()).hasToString(POINTS);
        try (Reader reader = TextInput.open(file)) {
            StringWriter streamed = new StringWriter();
            reader.transferTo(streamed);
            assertThat(streamed).hasToString(text);
        }
    }

    @Test
    void readsWhatExcelSavesOnWindows() throws IOException {
        Path file = folder.resolve("p.csv");
        Files.writeString(file, "réel;imaginaire\r\n1,5;2\r\n\u20133;-0,25\r\n", Charset.forName("windows-1252"));
        assertThat(PointsFile.read(file, List.of()).points()).hasToString(POINTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2~3~4,5            | 2 | is not like the other rows
            1,2~3,4,5~6,7        | 2 | is not like the other rows
            1,2~,4~6,7           | 2 | is not like the other rows
            1;2~~foo~3;4         | 3 | is not like the other rows
            1.5;2~3,5;4          | 2 | is not like the other rows
            1,2~3,4~Total,6      | 3 | is not a known name
            l.5,2~3,4            | 1 | is not a known name
            sqr(2)~3~4           | 1 | is not a known name
            pi/x~3~4             | 1 | is not a known name
            nan nan~3 4          | 1 | is not a finite number
            3~#DIV/0!~4          | 2 | is a spreadsheet's error
            3,4~#N/A,1           | 2 | is a spreadsheet's error
            1~50 %~3             | 2 | is not like the other rows
            1+2i 3~4 5           | 1 | is not plainly real
            0,1,2~1,3,4          | 1 | is neither one complex number nor two real columns
            r,theta~1,2~3,4      | 1 | does not name a real and an imaginary part
            index,z~0,1.5~1,2.5  | 1 | does not name a real and an imaginary part
            x,y,z~0,1,2~1,3,4    | 2 | is neither one complex number nor two real columns
            n,x,y~0,1,2~1,3      | 3 | does not have the header's 3 columns
            x,y~1.5,~2.5,        | 2 | the header names two columns
            1,2~(1.5),2          | 2 | as "1.5" or as "-1.5"
            1;2~2.000,5;1        | 2 | without thousands separators
            E~1~2                | 1 | as a header or as a point
            -1~0,3~1             | 2 | as "0.3" or as "0+3i"
            z~1,5~2,5            | 2 | as "1.5" or as "1+5i"
            1,234 5,678~3 4      | 1 | as "1.234 5.678" or as "1234 5678"
            1\u00a0234;5~2;3     | 1 | is missing
            """)
    void namesABadRowByItsLine(String text, int line, String complaint) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("f: line " + line + ": ")
                .hasMessageContaining(complaint);
    }

    @Test
    void saysWhatItPassedOverOrAssumed() {
        assertThat(parse("# a comment~Points~x;y~1,5;2").notes())
                .containsExactly(
                        "f: line 2, \"Points\", is taken as a heading",
                        "f: line 3, \"x;y\", is taken as a heading",
                        "f: commas are taken as decimal points");
        assertThat(parse("1,5~2,5").notes()).singleElement().asString().contains("is taken as two columns");
        assertThat(parse("1.5,2~3,4").notes()).isEmpty();
    }

    @Test
    void namesRepeatedPointsByTheirLines() {
        assertThatThrownBy(() -> parse("x y~1/2 0~~0.5 0")).hasMessageContaining("lines 2 and 4 are equal");
    }

    @Test
    void readsParameters() {
        assertThat(PointsFile.parse("-1 0\n1 0\na 2*b", "f", List.of("a", "b")).points())
                .hasToString("[-1, 1, a+2*b*i]");
    }

    @Test
    void refusesWhatIsNotAPointsFile() throws IOException {
        Path large = Files.write(folder.resolve("large"), new byte[Limits.INPUT_BYTES + 1]);
        Path binary = Files.write(folder.resolve("book.xlsx"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 9, 8, 7});
        assertThatThrownBy(() -> PointsFile.read(large, List.of())).hasMessageEndingWith("the limit is 4 MB");
        assertThatThrownBy(() -> PointsFile.read(binary, List.of())).hasMessageContaining("is not a text file");
        assertThatThrownBy(() -> PointsFile.read(folder, List.of())).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> PointsFile.read(folder.resolve("none"), List.of()))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> parse("x,y~")).hasMessageContaining("there are no points");
        assertThatThrownBy(() -> parse("1~".repeat(513))).hasMessageStartingWith("f: line 513: there are 513 points");
    }
}
