/**
 * Reading users' files within a limit, and writing files that a power cut cannot leave half done.
 */
@NullMarked
package org.wayout.host.internal.files;

import org.jspecify.annotations.NullMarked;
