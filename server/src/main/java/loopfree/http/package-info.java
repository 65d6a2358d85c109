/** The web server: the page's files, and a socket with a run for each visitor. */
@NullMarked
package loopfree.http;

import org.jspecify.annotations.NullMarked;
