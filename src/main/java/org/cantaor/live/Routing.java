package org.cantaor.live;

import java.util.List;
import org.cantaor.audio.SampleFormat;
import org.cantaor.text.Message;

/**
 * What a performance has opened.
 *
 * @param ports the MIDI ports that notes go to, and the monitor
 * @param portProblem why no virtual port could be made, with what is missing; otherwise empty
 */
public record Routing(String input, SampleFormat format, List<String> ports, Message portProblem) {}
