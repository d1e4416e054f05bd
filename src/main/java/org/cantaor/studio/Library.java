package org.cantaor.studio;

import java.io.Closeable;
import java.util.List;
import java.util.Map;
import org.cantaor.web.WebServer;
import org.jspecify.annotations.Nullable;

/** The takes that have been made: their list, their editors and the import. */
interface Library extends Closeable {
  /** {@code revision} changes with the list. */
  record News(long revision, List<Notices.Notice> notices, Import.@Nullable Status importing) {}

  Map<String, WebServer.Route> routes();

  News news(String language);
}
