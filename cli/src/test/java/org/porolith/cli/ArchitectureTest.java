package org.porolith.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.porolith");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.porolith.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "input, input",
        "meshes, meshes",
        "fem, fem meshes",
        "materials, materials fem meshes input",
        "fracture, fracture materials fem meshes input",
        "control, control",
        "report, report input",
        "problems, problems report control fracture materials fem meshes input"
    })
    void aModuleUsesOnlyThoseUnderIt(String module, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("org.porolith." + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.porolith..")
                        .and(resideOutsideOfPackages(Arrays.stream(allowed.split(" ", -1))
                                .map(name -> "org.porolith." + name + "..")
                                .toArray(String[]::new))))
                .check(PRODUCT);
    }

    @Test
    void aDriverUsesNoOther() {
        slices().matching("org.porolith.problems.(*)..")
                .that(describe(
                        "are drivers",
                        slice -> !List.of("internal", "exact", "verify").contains(slice.getNamePart(1))))
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void nothingButItsOwnModuleNeedsSpark() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.porolith.cli")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void driversUseOnlyTheKernelsPublicPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.porolith.fem..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.porolith.fem.internal..")
                .check(PRODUCT);
    }
}
