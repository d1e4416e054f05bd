package org.cantaor.midi;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/**
 * The part of MIDIServices.h that we use, with what it needs of CoreFoundation and Mach. Clients,
 * ports and endpoints are 32-bit references; strings and counts have 64 bits.
 */
final class LibCoreMidi {
  static {
    Native.register(LibCoreMidi.class, "CoreMIDI");
  }

  /** A MIDINotifyProc. */
  public interface NotifyProc extends Callback {
    void invoke(Pointer message, long argument);
  }

  /** A MIDIReadProc. */
  public interface ReadProc extends Callback {
    void invoke(Pointer packets, long argument, long source);
  }

  private LibCoreMidi() {}

  /** The value of a constant such as {@code kMIDIPropertyName}. */
  static long property(String constant) {
    return NativeLibrary.getInstance("CoreMIDI").getGlobalVariableAddress(constant).getLong(0);
  }

  static native int MIDIClientCreate(long name, NotifyProc notify, long argument, int[] client);

  static native int MIDISourceCreate(int client, long name, int[] source);

  static native int MIDIDestinationCreate(
      int client, long name, ReadProc read, long argument, int[] destination);

  static native long MIDIGetNumberOfSources();

  static native int MIDIGetSource(long index);

  static native int MIDIEndpointDispose(int endpoint);

  static native int MIDIReceived(int source, Pointer packets);

  static native int MIDIOutputPortCreate(int client, long name, int[] port);

  static native int MIDIInputPortCreate(
      int client, long name, ReadProc read, long argument, int[] port);

  static native int MIDIPortConnectSource(int port, int source, long argument);

  static native int MIDIPortDispose(int port);

  static native int MIDISend(int port, int destination, Pointer packets);

  static native long MIDIGetNumberOfDestinations();

  static native int MIDIGetDestination(long index);

  static native int MIDIObjectSetIntegerProperty(int object, long property, int value);

  static native int MIDIObjectGetStringProperty(int object, long property, long[] string);

  static final class CoreFoundation {
    static {
      Native.register(CoreFoundation.class, "CoreFoundation");
    }

    private CoreFoundation() {}

    static native long CFStringCreateWithCString(long allocator, String text, int encoding);

    /** Gives a Boolean, which is one byte. */
    static native byte CFStringGetCString(long string, byte[] buffer, long size, int encoding);

    static native void CFRelease(long object);

    static native void CFRunLoopRun();
  }

  static final class Mach {
    static {
      Native.register(Mach.class, "System");
    }

    private Mach() {}

    static native long mach_absolute_time();
  }
}
