/**
 * Work on many files, with progress and cancellation. May import {@code take} and the packages
 * above it. Internal.
 */
package org.cantaor.batch;
