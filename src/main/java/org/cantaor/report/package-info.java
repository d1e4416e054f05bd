/** An evaluation as one HTML file. May import {@code web} and the packages above it. Internal. */
package org.cantaor.report;
