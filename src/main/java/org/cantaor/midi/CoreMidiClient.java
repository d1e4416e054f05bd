package org.cantaor.midi;

import com.sun.jna.Native;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.function.LongToIntFunction;
import org.cantaor.midi.LibCoreMidi.CoreFoundation;
import org.cantaor.ring.Threads;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The process's one CoreMIDI client. News of devices reaches a process only through the run loop of
 * the thread that made its first client. The JDK runs none, so its list never changes; we keep a
 * thread for it. The client stays: disposing of the last one can stop a process making another.
 */
final class CoreMidiClient {
  /** A call that makes a named object. It gives an OSStatus. */
  interface Creation {
    int create(long name, int[] made);
  }

  private static final int UTF_8 = 0x08000100;
  private static final int NAME_BYTES = 1024;
  private static final long IDLE_NANOS = 200_000_000;

  /** The lists are read again when they are needed, so there is nothing to do. */
  private static final LibCoreMidi.NotifyProc NOTIFIED = (message, argument) -> {};

  private static @Nullable Integer reference;

  private CoreMidiClient() {}

  static synchronized int reference() throws IOException {
    if (reference == null) {
      CompletableFuture<Integer> made = new CompletableFuture<>();
      Threads.start("coremidi", () -> run(made));
      try {
        reference = made.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof IOException refused
            ? refused
            : new Problem(e, "midi.no-core-midi");
      }
    }
    return reference;
  }

  static int create(Creation creation) throws IOException {
    int[] made = new int[1];
    long name = CoreFoundation.CFStringCreateWithCString(0, MidiPorts.VIRTUAL_NAME, UTF_8);
    int status = creation.create(name, made);
    CoreFoundation.CFRelease(name);
    if (status != 0) {
      throw new Problem("midi.core-midi-port", status);
    }
    return made[0];
  }

  /** Named as DAWs name them, such as "IAC Driver Bus 1". None if CoreMIDI does not answer. */
  static List<Destination> destinations() {
    return new ArrayList<>(endpoints().keySet());
  }

  static Map<Destination, Integer> endpoints() {
    return list(LibCoreMidi::MIDIGetNumberOfDestinations, LibCoreMidi::MIDIGetDestination);
  }

  static Map<Destination, Integer> sources() {
    return list(LibCoreMidi::MIDIGetNumberOfSources, LibCoreMidi::MIDIGetSource);
  }

  private static Map<Destination, Integer> list(LongSupplier count, LongToIntFunction at) {
    Map<Destination, Integer> endpoints = new LinkedHashMap<>();
    try {
      reference();
    } catch (IOException unavailable) {
      return endpoints;
    }
    for (long index = 0; index < count.getAsLong(); index++) {
      int endpoint = at.applyAsInt(index);
      String name = text(endpoint, "kMIDIPropertyName");
      String shown = text(endpoint, "kMIDIPropertyDisplayName");
      if (endpoint != 0 && !name.equals(MidiPorts.VIRTUAL_NAME)) {
        endpoints.putIfAbsent(
            new Destination(shown.isEmpty() ? name : shown, name, Destination.Api.CORE_MIDI),
            endpoint);
      }
    }
    return endpoints;
  }

  private static String text(int object, String property) {
    long[] string = new long[1];
    int status =
        LibCoreMidi.MIDIObjectGetStringProperty(object, LibCoreMidi.property(property), string);
    if (status != 0 || string[0] == 0) {
      return "";
    }
    byte[] bytes = new byte[NAME_BYTES];
    boolean fits = CoreFoundation.CFStringGetCString(string[0], bytes, bytes.length, UTF_8) != 0;
    CoreFoundation.CFRelease(string[0]);
    return fits ? Native.toString(bytes, "UTF-8") : "";
  }

  private static void run(CompletableFuture<Integer> made) {
    try {
      made.complete(
          create((name, client) -> LibCoreMidi.MIDIClientCreate(name, NOTIFIED, 0, client)));
    } catch (IOException | LinkageError e) {
      made.completeExceptionally(e);
      return;
    }
    while (true) {
      CoreFoundation.CFRunLoopRun(); // Returns at once while it has nothing to listen to.
      LockSupport.parkNanos(IDLE_NANOS);
    }
  }
}
