package org.wayout.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayout.core.internal.GatewayCore;
import org.wayout.planner.internal.Planner;
import org.wayout.server.internal.live.Site;
import org.wayout.web.internal.http.Endpoints;

/** Pages and commands get views and named commands, and never what the loop's thread works on. */
class CoreIsOutOfReachTest {
  private static final JavaClasses GATEWAY =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages(
              "org.wayout.web",
              "org.wayout.cli",
              "org.wayout.server",
              "org.wayout.core",
              "org.wayout.planner");

  @Test
  void noPageOrCommandKnowsTheCore() {
    noClasses()
        .that()
        .resideInAnyPackage("org.wayout.web..", "org.wayout.cli..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(GatewayCore.class)
        .check(GATEWAY);
  }

  @Test
  void onlyDraftsHaveAPlannerAmongThePages() {
    noClasses()
        .that()
        .resideInAPackage("org.wayout.web..")
        .and()
        .resideOutsideOfPackage("org.wayout.web.internal.setup..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Planner.class)
        .check(GATEWAY);
  }

  @Test
  void noRouteParsesOrPlansADraftInTheGatewaysProcess() {
    noClasses()
        .that()
        .implement(Endpoints.class)
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "works on drafts",
                call ->
                    call.getTargetOwner()
                        .getName()
                        .matches(
                            "org.wayout.(building|drawings)\\..*|.*\\.(Draft|DraftTrial|Review)")))
        .check(GATEWAY);
  }

  @Test
  void nothingThatASiteHandsOutLeadsToTheCoreOrItsPlanner() {
    Set<JavaClass> reached = new HashSet<>();
    Deque<JavaClass> open = new ArrayDeque<>(Set.of(GATEWAY.get(Site.class)));
    while (!open.isEmpty()) {
      JavaClass type = open.remove();
      if (type.getPackageName().startsWith("org.wayout") && reached.add(type)) {
        handedOutBy(type).forEach(open::add);
      }
    }

    assertThat(reached)
        .extracting(JavaClass::getSimpleName)
        .contains("SiteCommands", "Snapshot", "CellGraph")
        .doesNotContain("GatewayCore", "Planner", "RunningCore", "Terrain", "RouteField");
  }

  /** What its public members return, or pass to a function that the caller gives. */
  private static Stream<JavaClass> handedOutBy(JavaClass type) {
    return Stream.concat(
            type.getFields().stream().filter(CoreIsOutOfReachTest::open).map(f -> f.getType()),
            type.getMethods().stream()
                .filter(CoreIsOutOfReachTest::open)
                .flatMap(CoreIsOutOfReachTest::signature))
        .flatMap(used -> used.getAllInvolvedRawTypes().stream());
  }

  private static Stream<JavaType> signature(JavaCodeUnit method) {
    return Stream.concat(Stream.of(method.getReturnType()), method.getParameterTypes().stream());
  }

  private static boolean open(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        && !member.getModifiers().contains(JavaModifier.STATIC);
  }
}
