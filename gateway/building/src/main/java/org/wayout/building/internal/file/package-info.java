/**
 * The building file: reading it with every mistake and its line, writing it, and editing it in
 * place. The YAML classes serve scenario files too.
 */
@NullMarked
package org.wayout.building.internal.file;

import org.jspecify.annotations.NullMarked;
