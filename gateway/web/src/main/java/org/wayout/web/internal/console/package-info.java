/**
 * What the operator's console draws: the building's plan, its floors, and a report of how it stands
 * now or stood at a past moment. The page itself is in the resources, under web/.
 */
@NullMarked
package org.wayout.web.internal.console;

import org.jspecify.annotations.NullMarked;
