/** Open Sound Control over UDP, out and in. Internal. */
package org.cantaor.osc;
