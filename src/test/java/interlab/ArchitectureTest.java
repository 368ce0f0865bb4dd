package interlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("interlab");

    /** A package may use those before it. The later ones follow the workflow. */
    private static final List<String> ORDER = List.of(
            "statistics",
            "documents",
            "sheets",
            "practices",
            "agreement",
            "causes",
            "platform",
            "forms",
            "web",
            "files",
            "audit",
            "mail",
            "accounts",
            "study",
            "design",
            "protocol",
            "team",
            "administration",
            "recruiting",
            "discussion",
            "samples",
            "mapping",
            "results",
            "importing",
            "analysis",
            "statement",
            "approval",
            "archive",
            "report",
            "comparison",
            "pilot",
            "reminders",
            "api",
            "overview",
            "demo",
            "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "interlab." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlace() {
        classes()
                .that()
                .resideOutsideOfPackage("interlab")
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(CODE);
    }

    @Test
    void dependenciesRunFromLaterStepsToEarlierOnes() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(CODE);
        }
    }

    @Test
    void featuresHaveNoCycle() {
        slices().matching("interlab.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void figuresSheetsAndDocumentsNeedNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("platform"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "io.quarkus..", "org.hibernate..", "java.sql..")
                .check(CODE);
    }

    @Test
    void statisticsDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("interlab.statistics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..")
                .check(CODE);
    }

    @Test
    void theWorkflowKnowsNoPracticeByName() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(ORDER.indexOf("platform"), ORDER.indexOf("cli"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("interlab.statistics..", "interlab.practices.*..")
                .check(CODE);
    }
}
