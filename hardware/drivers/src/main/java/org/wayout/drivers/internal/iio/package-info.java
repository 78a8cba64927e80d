/** Levels of smoke and CO from ADS1115 converters, through the files of the kernel's IIO driver. */
@NullMarked
package org.wayout.drivers.internal.iio;

import org.jspecify.annotations.NullMarked;
