package org.boutroux.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.released.Releases.boutroux;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each line of a release's interface.txt, "COMMAND --option" or "CLASS: member as javap prints it", still holds. */
class ReleasedInterfaceTest {
    private static final Pattern OPTION = Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z0-9-]+)");

    static List<Path> interfaces() throws IOException {
        return Releases.files("interface\\.txt");
    }

    @ParameterizedTest
    @MethodSource("interfaces")
    void everyOptionAndPublicMemberIsStillOffered(Path file) throws IOException {
        List<String> released = Files.readAllLines(file);

        List<String> offered = released.stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct()
                .flatMap(owner -> (owner.endsWith(":") ? members(owner.replace(":", "")) : options(owner))
                        .map(offer -> owner + " " + offer))
                .toList();

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !offered.contains(line)))
                .as("what is gone")
                .isEmpty();
    }

    private static Stream<String> options(String command) {
        return OPTION.matcher(boutroux(command, "--help")).results().map(option -> option.group(1));
    }

    private static Stream<String> members(String className) {
        URL compiled = ReleasedInterfaceTest.class.getResource("/" + className.replace('.', '/') + ".class");
        assertThat(compiled).as(className).isNotNull();
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing, true);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-protected", compiled.toString());
        assertThat(listing.toString()).containsPattern("(?m)^public .*\\{$");
        return listing.toString().lines().map(member -> member.strip().replace("final ", ""));
    }
}
