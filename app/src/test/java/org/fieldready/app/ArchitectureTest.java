package org.fieldready.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String PLANNER = "org.fieldready.planner.internal.";
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.fieldready");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("models")
                .definedBy("org.fieldready.models..")
                .layer("planner")
                .definedBy("org.fieldready.planner..")
                .layer("app")
                .definedBy("org.fieldready.app..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("planner")
                .mayOnlyBeAccessedByLayers("app")
                .check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.fieldready.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theMathematicsDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.fieldready.models..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .check(CODE);
    }

    @Test
    void theSimulatorSharesNoFormulaWithThePlanner() {
        noClasses()
                .that()
                .resideInAPackage(PLANNER + "simulation.engine..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.fieldready..")
                        .and(resideOutsideOfPackages(
                                PLANNER + "simulation.engine..", PLANNER + "notes", "org.fieldready.models.life")))
                .check(CODE);
    }

    @Test
    void theStepsKnowNothingOfFilesOrReports() {
        String[] steps = Stream.of(
                        "fleet",
                        "history",
                        "forecast",
                        "backtest",
                        "reliability",
                        "maintenance",
                        "stock",
                        "network",
                        "crew",
                        "work")
                .map(step -> PLANNER + step + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(steps)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PLANNER + "input..", PLANNER + "plan..", PLANNER + "report..", PLANNER + "render..")
                .check(CODE);
    }
}
