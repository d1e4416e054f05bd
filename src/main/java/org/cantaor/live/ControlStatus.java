package org.cantaor.live;

import java.util.List;
import org.cantaor.text.Message;

/**
 * The pedals, OSC in and the clock, as studio/server.js reads them.
 *
 * @param problems why any of them could not be opened
 * @param dropped messages that were malformed, unknown or too many
 */
public record ControlStatus(List<Message> problems, long dropped, boolean clockRolls) {}
