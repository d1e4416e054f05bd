package org.cantaor.batch;

/** Shutdown hooks that are needed only while some work lasts. */
public final class ShutdownHooks {
  private ShutdownHooks() {}

  /** False if it is too late, because the JVM is already ending. */
  public static boolean remove(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
