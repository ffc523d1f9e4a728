package org.boutroux.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutroux.released.Releases.boutroux;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A result that a release stored still verifies and exports, and its problem still has the same answer. */
class ReleasedResultsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Path> results() throws IOException {
        return Releases.files(".*\\.json");
    }

    @ParameterizedTest
    @MethodSource("results")
    void itVerifiesAndExports(Path file) {
        assertThat(boutroux("verify", file)).isNotBlank();
        assertThat(boutroux("export", file, "--format", "python")).isNotBlank();
    }

    @ParameterizedTest
    @MethodSource("results")
    void itsProblemGivesTheSameSolutionsStatusesAndKeys(Path file) throws IOException {
        JsonNode stored = JSON.readTree(file.toFile());
        List<String> search = stored.has("search") ? List.of("--all") : List.of();

        JsonNode fresh = JSON.readTree(
                boutroux("certify", "--problem", file, "--digits", stored.get("digits"), "--json", search));

        assertThat(fresh.get("format")).isEqualTo(stored.get("format"));
        assertThat(keys(fresh, "")).containsAll(keys(stored, ""));
        assertThat(stored.get("solutions"))
                .isNotEmpty()
                .allMatch(old -> members(fresh.get("solutions")).anyMatch(now -> same(old, now)));
    }

    /** Every key, by its path from the root. The members of an array share their paths. */
    private static Set<String> keys(JsonNode node, String path) {
        Set<String> keys = new TreeSet<>();
        if (node.isArray()) {
            node.forEach(member -> keys.addAll(keys(member, path)));
        }
        node.properties().forEach(field -> {
            keys.add(path + field.getKey());
            keys.addAll(keys(field.getValue(), path + field.getKey() + "."));
        });
        return keys;
    }

    private static boolean same(JsonNode old, JsonNode now) {
        return old.get("status").equals(now.get("status"))
                && Stream.of("s_roots", "delta_roots").allMatch(roots -> sameRoots(old.get(roots), now.get(roots)));
    }

    private static boolean sameRoots(JsonNode old, JsonNode now) {
        return old.size() == now.size()
                && members(old).allMatch(a -> members(now).anyMatch(b -> meet(a, b)));
    }

    private static boolean meet(JsonNode a, JsonNode b) {
        BigDecimal dx = number(a, "re").subtract(number(b, "re"));
        BigDecimal dy = number(a, "im").subtract(number(b, "im"));
        BigDecimal reach = number(a, "rad").add(number(b, "rad"));
        return dx.pow(2).add(dy.pow(2)).compareTo(reach.pow(2)) <= 0;
    }

    private static BigDecimal number(JsonNode disc, String key) {
        return new BigDecimal(disc.get(key).asText());
    }

    private static Stream<JsonNode> members(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
