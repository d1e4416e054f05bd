package org.cantaor.jack;

import java.util.List;

/** Has ports whose connections can be written down, and made again by another process. */
public interface Patched {
  /** Each is our port's name, a space, and the other end's. Those that are awaited count. */
  List<String> connections();

  /** Makes one of those when its other end is there. False if the port is not one of these. */
  boolean expect(String connection);
}
