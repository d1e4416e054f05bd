/** The server of the pages, its guards, and the scripts and styles that pages share. Internal. */
package org.cantaor.web;
