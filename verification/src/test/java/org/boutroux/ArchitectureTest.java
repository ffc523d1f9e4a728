package org.boutroux;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutroux.certificate.Certifier;
import org.boutroux.problem.Problem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. A new package needs no line here: its package-info says what it may use. */
class ArchitectureTest {
    private static final String ROOT = "org.boutroux.";
    private static final String INTERNAL = ROOT + "internal.";

    /** The packages that a proof depends on, each with those under it. */
    private static final List<String> TRUSTED =
            List.of("internal.proof", "internal.exact", "internal.notation", "internal.threads", "problem.internal");

    /** The released values that trusted code may name. Their methods that it calls are held to its own rule. */
    private static final Set<String> PLAIN_VALUES = Set.of(
            "certificate.Certificate",
            "certificate.Disc",
            "certificate.Drop",
            "certificate.ExactReason",
            "certificate.Interval",
            "certificate.Measure",
            "certificate.MeasureValue",
            "certificate.Period",
            "certificate.PointValue",
            "certificate.PoleValues",
            "certificate.ResidueTheorem",
            "certificate.ShownDigits",
            "certificate.Status",
            "certificate.Transition",
            "certificate.TransitionBranch",
            "flow.DropKind",
            "flow.Form",
            "flow.Frame",
            "flow.Zero",
            "problem.DecimalComplex",
            "problem.EquilibriumProblem",
            "problem.Expression",
            "problem.InvalidInputException",
            "problem.Limits",
            "problem.Pole",
            "problem.Problem",
            "problem.ProblemFamily",
            "problem.RealInterval",
            "problem.Singularities",
            "problem.StrebelPole");

    /** The product's source files, by qualified name. */
    private static final Map<String, Path> SOURCES = new TreeMap<>();

    private static JavaClasses product;

    @BeforeAll
    static void read() throws IOException {
        for (String module : List.of("solver-double", "solver-precise", "verification")) {
            Path root = Path.of("..", module, "src", "main", "java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .forEach(file ->
                                SOURCES.put(topLevel(root.relativize(file).toString()), file));
            }
        }
        // Reading the libraries' classes too would take far longer, and their names are enough.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(
                        file -> SOURCES.containsKey(topLevel(file.asURI().toString())))
                .importUrls(Stream.of(Problem.class, Certifier.class, Boutroux.class)
                        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                        .toList());
        assertThat(SOURCES.keySet()).allMatch(name -> name.endsWith("package-info") || product.contain(name));
    }

    /** The qualified name of the top-level class that a source or class file belongs to. */
    private static String topLevel(String file) {
        String dotted = file.replace(File.separatorChar, '.').replace('/', '.');
        return dotted.substring(Math.max(0, dotted.lastIndexOf(ROOT))).replaceAll("(\\$.*)?\\.(java|class)$", "");
    }

    private static boolean under(String name, String parent) {
        return (name + ".").startsWith(parent + ".");
    }

    private static boolean isTrusted(JavaClass type) {
        return TRUSTED.stream().anyMatch(name -> under(type.getPackageName(), ROOT + name));
    }

    private static boolean isPlainValue(JavaClass type) {
        return PLAIN_VALUES.contains(type.getName().replace(ROOT, "").replaceAll("\\$.*", ""));
    }

    private static boolean aProofMayUse(JavaClass used) {
        JavaClass type = used.getBaseComponentType();
        return type.isPrimitive()
                || under(type.getPackageName(), "java")
                || under(type.getPackageName(), "org.jspecify")
                || isTrusted(type)
                || isPlainValue(type);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void trustedCodeNamesNothingUntrusted() {
        assertThat(product.stream()
                        .filter(ArchitectureTest::isTrusted)
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> !aProofMayUse(use.getTargetClass()))
                        .map(use -> use.getOriginClass().getSimpleName() + " uses "
                                + use.getTargetClass().getName())
                        .distinct())
                .isEmpty();
    }

    /** Disc.midpoint gives an Apfloat number and Frame.unit calls the double tier, so a proof must call neither. */
    @Test
    void norDoesItReachAnyThroughAPlainValue() {
        Deque<JavaCodeUnit> open = new ArrayDeque<>();
        product.stream().filter(ArchitectureTest::isTrusted).forEach(type -> open.addAll(type.getCodeUnits()));
        Set<JavaCodeUnit> reached = new HashSet<>(open);
        Set<String> faults = new TreeSet<>();
        while (!open.isEmpty()) {
            JavaCodeUnit code = open.pop();
            if (!code.getAllInvolvedRawTypes().stream().allMatch(ArchitectureTest::aProofMayUse)) {
                faults.add("the signature of " + name(code));
            }
            for (JavaAccess<?> access : code.getAccessesFromSelf()) {
                if (!aProofMayUse(access.getTargetOwner())) {
                    faults.add(name(code) + " uses " + access.getTargetOwner().getName());
                } else if (access instanceof JavaCodeUnitAccess<?> call && isPlainValue(call.getTargetOwner())) {
                    call.getTarget().resolveMember().filter(reached::add).ifPresent(open::push);
                }
            }
        }
        assertThat(reached).anyMatch(code -> isPlainValue(code.getOwner()));
        assertThat(faults).isEmpty();
    }

    private static String name(JavaCodeUnit code) {
        return code.getOwner().getSimpleName() + "." + code.getName();
    }

    @Test
    void noInternalClassSharesItsName() {
        Map<String, List<String>> byName = SOURCES.keySet().stream()
                .filter(name -> !name.endsWith("package-info"))
                .collect(Collectors.groupingBy(name -> name.substring(name.lastIndexOf('.'))));
        assertThat(byName.values())
                .filteredOn(same -> same.size() > 1 && same.stream().anyMatch(name -> name.contains(".internal.")))
                .isEmpty();
    }

    @Test
    void everyPackageHasAPackageInfo() {
        assertThat(product.stream().map(JavaClass::getPackageName).distinct())
                .allMatch(name -> SOURCES.containsKey(name + ".package-info"));
    }

    @Test
    void eachPackageUsesOnlyTheInternalOnesThatItsPackageInfoNames() throws IOException {
        Map<String, List<String>> allowed = new TreeMap<>();
        for (Map.Entry<String, Path> source : SOURCES.entrySet()) {
            if (source.getKey().endsWith(".package-info")) {
                allowed.put(source.getKey().replace(".package-info", ""), mayUse(source.getValue()));
            }
        }
        Set<String> faults = new TreeSet<>();
        for (JavaClass type : product) {
            String from = type.getPackageName();
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                String to = use.getTargetClass().getBaseComponentType().getPackageName();
                if (to.startsWith(INTERNAL)
                        && !to.equals(from)
                        && allowed.getOrDefault(from, List.of()).stream().noneMatch(name -> under(to, name))) {
                    faults.add(from + " uses " + to + " in " + type.getSimpleName());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    /** The packages named after "may use" in a package-info. Each stands for those under it too. */
    private static List<String> mayUse(Path packageInfo) throws IOException {
        String text = Files.readString(packageInfo).replaceAll("\\s*\\R \\* *", " ");
        int start = text.indexOf("may use");
        if (start < 0) {
            return List.of();
        }
        if (text.startsWith("may use every other package", start)) {
            return List.of(ROOT + "internal");
        }
        return Pattern.compile("\\{@code ([a-z.]+)}")
                .matcher(text.substring(start))
                .results()
                .map(name -> INTERNAL + name.group(1))
                .toList();
    }
}
