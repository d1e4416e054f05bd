package org.cantaor.take;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class PatientMoveTest {
  private static final IOException HELD =
      new FileSystemException("a", "b", "used by another process");

  private final Queue<IOException> failures = new ArrayDeque<>();

  @Test
  void aFileThatIsHeldForAMomentIsMoved() throws IOException {
    failures.addAll(List.of(HELD, new AccessDeniedException("a")));
    PatientMove.repeat(3, this::attempt);
    assertThat(failures).isEmpty();
  }

  @Test
  void itGivesUpInTheEndAndAtOnceOnAFailureThatWillNotPass() {
    failures.addAll(List.of(HELD, HELD, new FileAlreadyExistsException("b")));
    assertThatIOException().isThrownBy(() -> PatientMove.repeat(2, this::attempt)).isSameAs(HELD);
    assertThatIOException().isThrownBy(() -> PatientMove.repeat(9, this::attempt)).withMessage("b");
  }

  private void attempt() throws IOException {
    if (!failures.isEmpty()) {
      throw failures.remove();
    }
  }
}
