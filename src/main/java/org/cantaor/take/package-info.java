/**
 * What is kept of a performance: result files, take folders, their recovery, corrections and
 * exports. May import {@code engine}, {@code notation} and what they import. Internal.
 */
package org.cantaor.take;
