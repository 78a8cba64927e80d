/**
 * The endpoints for operators and their scripts: login, status, resets, closures, drills, the
 * journal, health and metrics.
 */
@NullMarked
package org.wayout.web.internal.operate;

import org.jspecify.annotations.NullMarked;
