/**
 * The application that joins the pages: devices, recording, settings and the list of takes. May
 * import every package but {@code cli}. Internal.
 */
package org.cantaor.studio;
