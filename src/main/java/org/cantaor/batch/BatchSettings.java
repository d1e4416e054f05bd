package org.cantaor.batch;

import java.nio.file.Path;
import java.util.List;

/**
 * Which files a batch works on, and where its results go.
 *
 * @param named recordings, or folders of them
 * @param skipDone passes over files whose results are newer than they
 */
public record BatchSettings(List<Path> named, Path outDir, boolean skipDone) {}
