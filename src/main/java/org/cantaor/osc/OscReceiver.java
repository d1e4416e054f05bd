package org.cantaor.osc;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.cantaor.ring.Threads;
import org.cantaor.text.Failures;
import org.cantaor.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Listens on a UDP port, and calls the methods that each message names. What is malformed, has no
 * method or comes too fast is dropped and counted. Each method has an allowance of its own, so a
 * flood of one shuts out no other.
 */
public final class OscReceiver implements Closeable {
  /** What an address does. It must not wait. */
  public interface Method {
    /** With a number, a string or nothing. */
    void call(@Nullable Object argument);
  }

  private static final long NANOS_PER_CALL = 5_000_000;
  private static final int BURST_CALLS = 50;
  private static final int MOST_MESSAGES_IN_A_PACKET = 64;
  private static final int MOST_WAITING = 256;
  private static final double LONGEST_WAIT_SECONDS = 3600;
  private static final double SECONDS_FROM_1900_TO_1970 = 2_208_988_800.0;
  private static final int SOCKET_BYTES = 1 << 20;

  private static final class Entry {
    final byte[] address;
    final Method method;
    long paidUntilNanos = System.nanoTime();

    Entry(String address, Method method) {
      this.address = address.getBytes(StandardCharsets.US_ASCII);
      this.method = method;
      if (this.address.length > AddressPattern.LONGEST_ADDRESS) {
        throw new IllegalStateException(address + " is too long");
      }
    }

    boolean isAllowed() {
      long now = System.nanoTime();
      long owed = Math.max(0, paidUntilNanos - now);
      boolean allowed = owed < BURST_CALLS * NANOS_PER_CALL;
      paidUntilNanos = now + owed + (allowed ? NANOS_PER_CALL : 0);
      return allowed;
    }
  }

  private final Entry[] entries;
  private final DatagramChannel channel;
  private final OscPacket packet = new OscPacket();
  private final AtomicLong dropped = new AtomicLong();
  private final ScheduledThreadPoolExecutor later =
      new ScheduledThreadPoolExecutor(1, work -> Threads.daemon("osc-later", work));
  private final Thread thread = Threads.daemon("osc-in", this::listen);
  private int messagesInPacket;

  /**
   * @param methods by their addresses
   * @throws IOException with a message for the user
   */
  public OscReceiver(InetSocketAddress address, Map<String, Method> methods) throws IOException {
    entries =
        methods.entrySet().stream()
            .map(each -> new Entry(each.getKey(), each.getValue()))
            .toArray(Entry[]::new);
    InetSocketAddress local = OscDestination.resolved(address);
    channel = DatagramChannel.open();
    try {
      channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BYTES).bind(local);
    } catch (IOException e) {
      channel.close();
      throw new Problem(
          e, "osc.cannot-listen", address.getHostString(), address.getPort(), Failures.reason(e));
    }
    thread.start();
  }

  /** Packets and messages, so far. */
  public long dropped() {
    return dropped.get();
  }

  /** The port is free on return. */
  @Override
  public void close() throws IOException {
    channel.close();
    Threads.join(thread, 0);
    later.shutdownNow();
  }

  private void listen() {
    Runnable dispatch = this::dispatch;
    while (channel.isOpen()) {
      try {
        channel.receive(packet.bytes.clear());
        messagesInPacket = 0;
        if (!packet.read(packet.bytes.position(), dispatch)) {
          dropped.incrementAndGet();
        }
      } catch (IOException closedOrLost) {
        dropped.addAndGet(channel.isOpen() ? 1 : 0);
      }
    }
  }

  private void dispatch() {
    boolean called = false;
    if (++messagesInPacket <= MOST_MESSAGES_IN_A_PACKET) {
      for (Entry entry : entries) {
        called |= packet.matches(entry.address) && entry.isAllowed() && call(entry.method);
      }
    }
    if (!called) {
      dropped.incrementAndGet();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A method tells its own failures.
  private boolean call(Method method) {
    Object argument = packet.argument();
    double due = (packet.time() >>> 1) / (double) (1L << 31) - SECONDS_FROM_1900_TO_1970;
    double waitSeconds = due - System.currentTimeMillis() / 1000.0;
    if (waitSeconds <= 0) {
      method.call(argument);
    } else if (waitSeconds <= LONGEST_WAIT_SECONDS && later.getQueue().size() < MOST_WAITING) {
      later.schedule(() -> method.call(argument), (long) (waitSeconds * 1e9), TimeUnit.NANOSECONDS);
    } else {
      return false;
    }
    return true;
  }
}
