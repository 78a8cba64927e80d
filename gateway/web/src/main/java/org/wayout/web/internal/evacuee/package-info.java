/**
 * The evacuee's page: the way out from a sign or a Wi-Fi access point, worked out once for all the
 * phones there, and the QR labels that open it.
 */
@NullMarked
package org.wayout.web.internal.evacuee;

import org.jspecify.annotations.NullMarked;
