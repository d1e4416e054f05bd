package org.cantaor.jack;

import java.util.List;

/**
 * A sound card or microphone on the server.
 *
 * @param ports one for each channel
 */
public record CaptureDevice(String name, List<String> ports) {}
