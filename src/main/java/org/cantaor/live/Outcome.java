package org.cantaor.live;

import java.util.Optional;
import org.cantaor.take.Summary;
import org.cantaor.take.TakeFolder;

/**
 * How a performance ended.
 *
 * @param summary present if the take was saved
 * @param failure what ended it early, or went wrong on closing. {@link org.cantaor.text.Failures}
 *     words it
 */
public record Outcome(
    long dropouts,
    Optional<TakeFolder> take,
    Optional<Summary> summary,
    Optional<Throwable> failure) {}
