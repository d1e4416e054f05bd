package org.cantaor.live;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.cantaor.engine.Methods;
import org.cantaor.midi.MidiSettings;
import org.cantaor.music.PerformanceListener;
import org.cantaor.notes.NoteSettings;
import org.cantaor.text.Message;
import org.cantaor.voice.TrackerSettings;

/**
 * Runs performances one after another, by turns from JACK and from the demo, each with a JACK port,
 * OSC and a take. After each it prints what the process holds. It ends with its stdin. The
 * arguments are how many, the folder of takes, and the port that receives the OSC.
 */
final class ManyPerformances {
  private ManyPerformances() {}

  public static void main(String[] arguments) throws Exception {
    InetSocketAddress osc =
        new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[2]));
    for (int number = 0; number < Integer.parseInt(arguments[0]); number++) {
      perform(
          new LiveSettings(
              new InputSettings(
                  number % 2 == 0 ? "jack" : null, List.of(), InputSettings.DEFAULT_BUFFER_FRAMES),
              new OutputSettings("jack", false, List.of(osc)),
              new TakeSettings(Path.of(arguments[1]), true),
              Methods.choose(null, null, TrackerSettings.DEFAULT),
              NoteSettings.DEFAULT,
              MidiSettings.DEFAULT,
              ShowSettings.NONE));
      printHoldings();
    }
    System.out.println("done");
    System.in.readAllBytes();
  }

  private static void perform(LiveSettings settings) throws Exception {
    CountDownLatch frames = new CountDownLatch(3);
    PerformanceListener counter =
        new PerformanceListener() {
          @Override
          public void voice(double s, boolean voiced, double pitch, double db, double b, double t) {
            frames.countDown();
          }
        };
    LiveObserver observer =
        new LiveObserver() {
          @Override
          public void subscribe(Subscribers subscribers) {
            subscribers.relayed(Message.plain("the counter"), counter);
          }
        };
    try (Performance performance = Performance.once(settings, observer)) {
      performance.begin().join();
      frames.await();
      Outcome outcome = performance.stop();
      if (outcome.failure().isPresent() || outcome.summary().isEmpty()) {
        throw new IllegalStateException(outcome.toString());
      }
    }
  }

  private static void printHoldings() {
    System.gc();
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    System.out.printf(
        "holds %d threads %d descriptors %d bytes%n",
        ManagementFactory.getThreadMXBean().getThreadCount(),
        system.getOpenFileDescriptorCount(),
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
  }
}
