package org.cantaor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cantaor.engine.Transcriber;
import org.cantaor.music.PerformanceListener;
import org.junit.jupiter.api.Test;

/** A program that was written against a release must compile and link against every later one. */
class ReleasedApiTest {
  private static final List<Class<?>> API =
      List.of(Transcriber.class, Transcriber.Builder.class, PerformanceListener.class);

  /** Lines are only ever added to it. */
  private static final Path SIGNATURES = Path.of("src/test/resources/org/cantaor/api.txt");

  @Test
  void noSignatureDisappearsOrChanges() throws IOException {
    assertThat(signatures()).containsAll(listed());
  }

  @Test
  void aNewSignatureIsListedSoThatItIsKeptToo() throws IOException {
    assertThat(listed()).as(SIGNATURES.toString()).containsAll(signatures());
  }

  @Test
  void aListenerNeedsToImplementNothing() {
    assertThat(PerformanceListener.class.getMethods()).allMatch(Method::isDefault);
  }

  @Test
  void theApiNamesNoInternalClass() {
    Stream<Class<?>> named =
        API.stream()
            .flatMap(ReleasedApiTest::publicMethods)
            .flatMap(m -> Stream.concat(Stream.of(m.getReturnType()), parameters(m)));
    assertThat(named)
        .allMatch(
            type ->
                API.contains(type)
                    || type.getClassLoader() == null
                    || type.getName().startsWith("javax."));
  }

  private static Stream<Class<?>> parameters(Method method) {
    return Arrays.stream(method.getParameterTypes());
  }

  private static List<String> listed() throws IOException {
    return Files.readAllLines(SIGNATURES).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  private static List<String> signatures() {
    return API.stream().flatMap(ReleasedApiTest::signatures).toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Arrays.stream(type.getInterfaces())
                .map(parent -> type.getName() + " implements " + parent.getName()),
            publicMethods(type).map(Method::toGenericString))
        .flatMap(lines -> lines);
  }

  private static Stream<Method> publicMethods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()));
  }
}
