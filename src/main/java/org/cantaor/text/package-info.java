/**
 * Text files as users save them: their encodings, tables, pitch curves, labels and JSON. May import
 * {@code music}. Internal.
 */
package org.cantaor.text;
