package org.cantaor.live;

import java.util.List;
import org.cantaor.audio.SampleFormat;
import org.jspecify.annotations.Nullable;

/**
 * What a performance has opened.
 *
 * @param ports the MIDI ports that notes go to, and the monitor
 * @param portProblem why no virtual port could be made, with what is missing; otherwise null
 */
public record Routing(
    String input, SampleFormat format, List<String> ports, @Nullable String portProblem) {}
