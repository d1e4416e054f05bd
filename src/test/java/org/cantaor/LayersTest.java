package org.cantaor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.cantaor.audio.AudioSource;
import org.cantaor.audio.SampleFormat;
import org.cantaor.cli.Main;
import org.cantaor.engine.Engine;
import org.cantaor.engine.Transcriber;
import org.cantaor.midi.MidiPort;
import org.cantaor.midi.MidiPorts;
import org.cantaor.midi.MidiSender;
import org.cantaor.take.Recovery;
import org.cantaor.take.ResultWriter;
import org.cantaor.take.Take;
import org.cantaor.take.TakeRecorder;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** A package imports from its own row and those above it. */
  private static final List<String> ROWS =
      List.of(
          "music dsp text jack ring",
          "audio midi osc",
          "voice",
          "notes guitar",
          "engine",
          "notation evaluate patterns",
          "take settings",
          "live batch doctor",
          "web",
          "stage editor report control",
          "studio",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasARow() {
    classes().should().resideInAnyPackage(packages(0, ROWS.size())).check(PRODUCT);
  }

  @Test
  void noPackageImportsFromARowBelowIt() {
    for (int row = 1; row < ROWS.size(); row++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(row - 1, row))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(row, ROWS.size()))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void thereIsNoCycle() {
    slices().matching("org.cantaor.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noClassInCliOpensADeviceAPortOrATake() {
    noClasses()
        .that()
        .resideInAPackage("org.cantaor.cli")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "org.cantaor.jack", "org.cantaor.osc", "javax.sound..", "com.sun.jna..")
                .or(
                    resideInAPackage("org.cantaor.audio")
                        .and(not(equivalentTo(SampleFormat.class)))
                        .and(not(equivalentTo(AudioSource.class))))
                .or(assignableTo(MidiPort.class))
                .or(belongToAnyOf(MidiPorts.class, MidiSender.class, Engine.class))
                .or(
                    belongToAnyOf(
                        Take.class, TakeRecorder.class, Recovery.class, ResultWriter.class)))
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .belongToAnyOf(Transcriber.class)
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(
            "org.bytedeco..", "com.sun.jna..", "picocli..", "com.google.gson..", "io.nayuki..")
        .check(PRODUCT);
  }

  private static String[] packages(int fromRow, int untilRow) {
    return String.join(" ", ROWS.subList(fromRow, untilRow))
        .replaceAll("\\w+", "org.cantaor.$0..")
        .split(" ");
  }
}
